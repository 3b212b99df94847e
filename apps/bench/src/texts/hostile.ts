/** A block that grows more hostile with `count`. */
export type Attack = (count: number) => string;

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');

const tableHead = (columns: number) => `${'|a'.repeat(columns)}|\n${'|-'.repeat(columns)}|\n`;

const backtickRuns = (count: number) => times(count, (index) => `a${'`'.repeat(index + 1)}`);

export const attacks: Record<string, Attack> = {
  'nested-emphasis': (count) => `${'*a **a '.repeat(count)}b${' a** a*'.repeat(count)}`,
  'emphasis-runs': (count) => `${'*'.repeat(count)}a${'*'.repeat(count)}`,
  'unmatched-emphasis': (count) => '*a_ '.repeat(count),
  'paired-emphasis': (count) => '*a* '.repeat(count),
  'vain-closers': (count) => '*:)'.repeat(count),
  'stars-in-words': (count) => 'a*'.repeat(count),
  'uneven-markers': (count) => 'a *>_ _"__ '.repeat(count),
  'failed-marks': (count) => 'a@ <& !w.'.repeat(count),
  'lines-after-marker': (count) => `*a ${'word\n'.repeat(count)}`,
  'open-code': (count) => `\`@${'a'.repeat(count)}`,
  'url-marks': (count) => `www.a.b/${'.'.repeat(count)}a`,
  'endless-domain': (count) => '_www.'.repeat(count),
  'nested-brackets': (count) => `${'['.repeat(count)}a${']'.repeat(count)}`,
  'nested-images': (count) => `${'!['.repeat(count)}a${'](b)'.repeat(count)}`,
  'unclosed-links': (count) => '[a]('.repeat(count),
  'nested-quotes': (count) => `${'>'.repeat(count)} a`,
  'nested-lists': (count) => `${'- '.repeat(count)}a`,
  'indented-lists': (count) => times(count, (depth) => `${'  '.repeat(depth)}- a\n`),
  'blank-lines-in-lists': (count) => `${'- '.repeat(50)}a${'\n'.repeat(count)}`,
  'tabs-in-lists': (count) => `${'- '.repeat(99)}a\n${'\t'.repeat(count)}b`,
  backticks: backtickRuns,
  'backticks-then-lines': (count) => backtickRuns(30) + 'word\n'.repeat(count),
  'escaped-backticks': (count) => '\\`` '.repeat(40) + 'word '.repeat(count),
  'open-titles': (count) => '[a](b ('.repeat(7) + 'word\n'.repeat(count),
  'wide-table': (count) => tableHead(count) + `${'|b'.repeat(count)}|\n`.repeat(3),
  'sparse-table': (count) => tableHead(count) + 'b\n'.repeat(count),
  definitions: (count) => times(count, (index) => `[a${index}]: /${index}\n`),
  references: (count) => `[a]: /b\n\n${'[a],'.repeat(count)}`,
  'long-definition': (count) => `[a]: /b "${'word\n'.repeat(count)}`,
  'late-definitions': (count) =>
    times(count, (index) => `[a${index}]\n\n`) + times(count, (index) => `[a${index}]: /b\n`),
  'lazy-lines': (count) => `> a\n${'word\n'.repeat(count)}`,
  'blank-lines': (count) => `a${'\n'.repeat(count)}`,
  'short-lines': (count) => 'a\n'.repeat(count),
  'late-quotes': (count) => 'word\n'.repeat(count) + '\n> a\n'.repeat(count),
  'late-items': (count) => `${'word\n'.repeat(count)}\n${'- a\n'.repeat(count)}`,
  'open-bracket': (count) => `a@b.c [${'a '.repeat(count)}`,
  'tiny-paragraphs': (count) => 'a\n\n'.repeat(count),
  'tiny-lists': (count) => '- a\n+ b\n'.repeat(count),
  'tiny-cells': (count) => tableHead(4) + '|1|2|3|4|\n'.repeat(count),
  'many-images': (count) => '![a](b)\n\n'.repeat(count),
  'inline-images': (count) => 'a@*![](b)'.repeat(count),
  'image-cells': (count) => tableHead(400) + `${'|![](b)'.repeat(400)}|\n`.repeat(count),
  // The notes are shown last, so they hold the last word of `ending` too.
  footnotes: (count) => times(count, (index) => `a[^${index}]\n\n[^${index}]: end\n\n`),
};

export const hostileLength = 100_000;
/** Ends each text, to show that the renderer got there. */
const ending = '\n\nThe end\n';

/** The greatest count from 1 for which `holds`, tried from below so that no trial is huge. */
export async function greatest(holds: (count: number) => boolean | Promise<boolean>) {
  let low = 1;
  while (await holds(low * 2)) low *= 2;
  for (let step = low / 2; step >= 1; step /= 2) if (await holds(low + step)) low += step;
  return low;
}

/** The attack at its greatest. */
export async function oneBlock(attack: Attack): Promise<string> {
  const room = hostileLength - ending.length;
  return attack(await greatest((count) => attack(count).length <= room)) + ending;
}

/** As many copies of `block` as fit. The rule between them keeps lists from joining. */
export function manyBlocks(block: string): string {
  const unit = `${block}\n\n___\n\n`;
  return unit.repeat(Math.floor((hostileLength - ending.length) / unit.length)) + ending;
}
