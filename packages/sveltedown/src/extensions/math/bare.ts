// Formulas with no delimiters: an environment, or a box, at the start of a line.

// prettier-ignore
const environments = [
  'equation', 'displaymath', 'math', 'align', 'aligned', 'alignat', 'alignedat', 'flalign', 'split',
  'gather', 'gathered', 'multline', 'eqnarray', 'array', 'darray', 'cases', 'dcases', 'rcases',
  'drcases', 'matrix', 'pmatrix', 'bmatrix', 'Bmatrix', 'vmatrix', 'Vmatrix', 'smallmatrix', 'CD',
];

const openings = [
  '\\boxed{',
  ...environments.flatMap((name) => [`\\begin{${name}}`, `\\begin{${name}*}`]),
];

export const startsBare = (line: string) => openings.some((opening) => line.startsWith(opening));

/** Whether more characters can make `text` the start of a bare formula. */
export const mayStartBare = (text: string) => openings.some((opening) => opening.startsWith(text));

const structure = /\\(begin|end)\s*\{[^{}]*\}|\\.|[{}]/gs;

/**
 * Follows the groups and environments in `tex`, of which `depth` are open at its start. `end` is
 * the place after the last one that left none open, or -1.
 */
export function followGroups(tex: string, depth = 0) {
  let end = -1;
  for (const { 0: token, 1: command, index } of tex.matchAll(structure)) {
    if (token === '{' || command === 'begin') depth++;
    else if (depth > 0 && (token === '}' || command) && --depth === 0) end = index + token.length;
  }
  return { depth, end };
}
