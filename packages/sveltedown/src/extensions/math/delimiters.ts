export const closers = { $: '$', $$: '$$', '\\(': '\\)', '\\[': '\\]' } as const;

export type Opener = keyof typeof closers;

/** Splits the source of a formula. A block may lack its closer. */
export function splitFormula(source: string) {
  const opener = /^(\$\$?|\\.)/.exec(source)![0] as Opener;
  const rest = source.slice(opener.length);
  const end = findCloser(rest, opener);
  return { opener, tex: end === -1 ? rest : rest.slice(0, end), closed: end !== -1 };
}

/** The index of the first closer that is not escaped, or -1. */
export function findCloser(text: string, opener: Opener): number {
  for (let index = 0; index < text.length; index++) {
    if (text.startsWith(closers[opener], index)) return index;
    if (text[index] === '\\') index++;
  }
  return -1;
}
