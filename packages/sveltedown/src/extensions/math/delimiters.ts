export const closers = { $: '$', $$: '$$', '$`': '`$', '\\(': '\\)', '\\[': '\\]' } as const;

export type Opener = keyof typeof closers;

/** Splits the source of a formula. A display formula may lack its closer. */
export function splitFormula(source: string) {
  const opener = /^(\$[$`]?|\\.)/.exec(source)![0] as Opener;
  const rest = source.slice(opener.length);
  const end = findCloser(rest, opener);
  return { opener, tex: end === -1 ? rest : rest.slice(0, end), closed: end !== -1 };
}

/** A bound on the dollar signs in one formula's text, so that no search for a closer runs far. */
const mostInText = 8;

/** Whether a `$` after `tex` stands inside `\text{…}`, where it closes nothing. */
export function isInText(tex: string): boolean {
  const isOpen = /\\(text[a-z]*|mbox)\{([^{}\n]|\{[^{}\n]*\})*$/.test(tex.slice(-200));
  return isOpen && tex.split('$', mostInText + 1).length <= mostInText;
}

/** The index of the first closer that is not escaped, or -1. */
export function findCloser(text: string, opener: Opener, from = 0): number {
  for (let index = from; index < text.length; index++) {
    const isCloser = text.startsWith(closers[opener], index);
    if (isCloser && !(opener === '$' && isInText(text.slice(from, index)))) return index;
    if (text[index] === '\\') index++;
  }
  return -1;
}
