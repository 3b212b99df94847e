/** A block that grows more hostile with `count`. */
export type Attack = (count: number) => string;

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');

const tableHead = (columns: number) => `${'|a'.repeat(columns)}|\n${'|-'.repeat(columns)}|\n`;

const backtickRuns = (count: number) => times(count, (index) => `a${'`'.repeat(index + 1)}`);

const repeated =
  (unit: string): Attack =>
  (count) =>
    `a${unit.repeat(count)}`;

/** These have no markup, and are slow for a browser to lay out. */
const textAttacks: Record<string, Attack> = {
  accents: repeated('\u0301'),
  'parted-accents': repeated('\u0301\u0301\u0301\u0301\u2060'),
  'skin-tones': repeated('\u{1F3FB}'),
  'skin-tones-in-thai': repeated('\u{1F3FB}\u0E33'),
  'thai-vowels': repeated(`${'\u0E33'.repeat(40)}\u{1F3FB}`),
  'escaped-skin-tones': repeated('&#127995;'),
  'joined-emoji': repeated('\u{1F469}\u{1F3FB}\u200D'),
  'mixed-directions': repeated('aא'),
  'mixed-digits': repeated('\u0627\u0661'),
};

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
  // In these four, each opener sends the parser through all the text after it.
  'backticks-then-lines': (count) => backtickRuns(6) + 'word\n'.repeat(count),
  'escaped-backticks': (count) => '\\`` '.repeat(43) + 'word '.repeat(count),
  'open-titles': (count) => '[a](b ('.repeat(7) + 'word\n'.repeat(count),
  'open-comments': (count) => 'a <!-- '.repeat(4) + 'word\n'.repeat(count),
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
  'loose-items': (count) => '- a\n\n'.repeat(count),
  'one-note': (count) => `${'a[^1]\n\n'.repeat(count)}[^2]\n\n[^1]: a\n\n[^2]: end`,
  'tiny-cells': (count) => tableHead(4) + '|1|2|3|4|\n'.repeat(count),
  'many-images': (count) => '![a](b)\n\n'.repeat(count),
  'inline-images': (count) => 'a@*![](b)'.repeat(count),
  'image-cells': (count) => tableHead(400) + `${'|![](b)'.repeat(400)}|\n`.repeat(count),
  // The notes are shown last, so they hold the last word of `ending` too.
  footnotes: (count) => times(count, (index) => `a[^${index}]\n\n[^${index}]: end\n\n`),
  ...textAttacks,
};

const openTags = (count: number) => times(count, (index) => `<b id=${index}>`);
const attributes = (count: number) => times(count, (index) => ` a${index}`);

/** For set-ups that parse raw HTML. */
export const htmlAttacks: Record<string, Attack> = {
  'nested-tags': (count) => '<div>'.repeat(count) + '</x>'.repeat(count),
  'open-formatting': (count) => `<div><p>${openTags(count)}${'<p>a'.repeat(2 * count)}`,
  'copied-formatting': (count) => `<div><p><a><b><i><u>${'<p>a'.repeat(count)}`,
  'copied-ids': (count) => `<div><p>${openTags(2)}${'<p>a'.repeat(count)}`,
  'copied-into-items': (count) => `a <a><b><i><u>\n\n${'- a\n'.repeat(count)}`,
  'copied-attributes': (count) => `<div><p><b${attributes(count)}>${'<p>a'.repeat(count)}`,
  'misnested-tags': (count) => `<div>${'<b><p>a</b></p>'.repeat(count)}`,
  'inline-tags': (count) => `a ${'<b>a</b>'.repeat(count)}`,
  'tiny-tags': (count) => '<p>'.repeat(count),
  'tags-as-cells': (count) => `<table>${'<td>'.repeat(count)}</table>`,
  'full-rows': (count) => `<table>${`<tr>${'<td>'.repeat(500)}`.repeat(count)}</table>`,
  'text-in-table': (count) => `<table>${'a<br>'.repeat(count)}</table>`,
  'tags-as-images': (count) => `<div>${'<img src=a>'.repeat(count)}`,
  'tags-as-videos': (count) => `<div>${'<video poster=a></video>'.repeat(count)}`,
  'svg-shapes': (count) => `<div><svg>${'<g/>'.repeat(count)}</svg>`,
  'math-tokens': (count) => `<div><math>${'<m/>'.repeat(count)}</math>`,
  'wide-fieldset': (count) => `<fieldset>${'<br>'.repeat(count)}</fieldset>`,
  // These two have the most children that the guard lets through.
  'full-fieldsets': (count) => `<fieldset>${'<br>'.repeat(1000)}</fieldset>`.repeat(count),
  'full-math-rows': (count) => `<div>${`<math>${'<m/>'.repeat(1000)}</math>`.repeat(count)}`,
  'long-attribute': (count) => `<div><svg fill="${'\\'.repeat(count)}"></svg>`,
  'copied-url': (count) => `<div><p><a href="${'/a'.repeat(count)}">${'<p>a'.repeat(count)}`,
  'blocks-in-a-tag': (count) => `<div>\n\n${'Some *words*, and more.\n\n'.repeat(count)}`,
  'nested-custom-tags': (count) => '<think>\n'.repeat(count),
  'many-custom-tags': (count) => '<think>a</think>\n\n'.repeat(count),
  'long-list': (count) => '- Some *words*, and more.\n'.repeat(count),
};

/** Ends each text, to show that the renderer got there. */
export const ending = '\n\nThe end\n';

/**
 * The greatest count from 1 for which `holds`, to within the share `precision` of it. It is tried
 * from below, so that no trial is huge.
 */
export async function greatest(
  holds: (count: number) => boolean | Promise<boolean>,
  precision = 0,
) {
  let low = 1;
  while (await holds(low * 2)) low *= 2;
  for (let step = low / 2; step >= Math.max(1, low * precision); step /= 2) {
    if (await holds(low + step)) low += step;
  }
  return low;
}

/** The attack at its greatest within `size` bytes. */
export async function ofSize(attack: Attack, size: number): Promise<string> {
  const room = size - ending.length;
  return attack(await greatest((count) => Buffer.byteLength(attack(count)) <= room)) + ending;
}
