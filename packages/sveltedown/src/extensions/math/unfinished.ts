import type { ElementContent } from 'hast';
import type { Typeset } from './typeset.js';

const structure =
  /\\begin\s*\{([^{}]*)\}|\\(end\s*\{[^{}]*\}|left(?![a-z])|right(?![a-z]))|\\.|[{}]/gis;

/** Closes the groups, `\left`s and environments that are still open, with `filler` before each. */
function closeGroups(tex: string, filler: string): string {
  const awaited: string[] = [];
  for (const [token, environment, command] of tex.matchAll(structure)) {
    if (environment !== undefined) awaited.push(`\\end{${environment}}`);
    else if (token === '{') awaited.push('}');
    else if (command === 'left') awaited.push('\\right.');
    else if (token === '}' || command) awaited.pop();
  }
  const [innermost = '', ...others] = awaited.reverse();
  return `${tex} ${innermost === '}' ? `}${filler}` : filler + innermost}${others.join('')}`.trim();
}

/** Drops the last command or character, along with an environment's half-arrived name. */
function shorten(tex: string): string {
  const tail = /\\(begin|end)\s*\{[\w*]*$|\\[a-z]*$|[^]$/i.exec(tex.slice(-40));
  return tex.slice(0, tex.length - (tail?.[0].length ?? 0)).trimEnd();
}

/** Typesets as much as makes sense of a formula that is still arriving. It never fails. */
export function typesetUnfinished(source: string, display: boolean, typeset: Typeset) {
  let tex = source.trim();
  // A backslash or a dollar sign at the end is half of a command or of the closer.
  if (/(?<!\\)(\\\\)*[\\$]$/.test(tex.slice(-40))) tex = tex.slice(0, -1).trimEnd();

  for (let tries = 0; tex && tries < 5; tries++) {
    const result = typeset(closeGroups(tex, ''), display);
    if (!('message' in result)) return result;
    // An empty group stands in for an argument to come, as in `\frac{a}`.
    const filled = typeset(closeGroups(tex, '{}'), display);
    if (!('message' in filled)) return filled;

    const shorter = shorten(tex);
    tex = shorter.slice(0, Math.min(shorter.length, result.position ?? Infinity)).trimEnd();
  }
  return [] as ElementContent[];
}
