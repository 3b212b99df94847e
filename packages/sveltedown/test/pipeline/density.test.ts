import rehypeRaw from 'rehype-raw';
import { expect, test } from 'vitest';
import { toHast } from '../../src/core.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { textOf } from '../../src/base/tree.js';
import { expectSameTree, pipelineFor, prefixes } from '../incremental/support.js';
import { cutOf } from './cut-of.js';

function isCut(text, options = { rehypePlugins: [rehypeRaw] }) {
  return cutOf(text, options) < text.length;
}

const fill = (length, piece, head = '') => head + piece.repeat(length / piece.length);

test.for([
  ['one-letter paragraphs', 'a\n\n'],
  ['empty items', '-\n'],
  ['one-word items', '- item\n'],
  [
    'blank lines in a deep list',
    `${'\n'.repeat(20)}${' '.repeat(198)}b\n`,
    `${'- '.repeat(99)}a\n`,
  ],
  ['indentation in a deep list', `${' '.repeat(1000)}b\n`, `${'- '.repeat(99)}a\n`],
  ['definitions of footnotes', '[^a]: some more words\n'],
  ['lines that end in a space', 'word \n'],
  ['lists of one item', '- item\n+ item\n'],
  ['deep quotes', `${'>'.repeat(99)}a\n\n`],
  ['images', '![a](b) and more\n'],
  ['images alone on their lines', '![](b) and then a few more words, up to a full line\n'],
  [
    'paragraphs in a deep list',
    `${' '.repeat(100)}${'*a* '.repeat(40)}\n`,
    `${'- '.repeat(50)}a\n`,
  ],
  ['tags on one line', '<p>a'],
  ['image tags', '<img src="a.png" alt="a picture">\n'],
  ['video tags', `<video src="${'a'.repeat(100)}"></video>\n`],
  ['item tags', '<li value=1>a\n'],
  ['quote tags', '<q>some words</q>\n'],
  ['SVG shapes', '<circle r="999"/>\n'],
  ['SVG shapes on long lines', `${'<circle r="999"/>'.padEnd(130)}\n`],
  ['SVG references on long lines', `${'<use href="#a"/>'.padEnd(600)}\n`],
  ...[
    '<use href="#a"/>',
    '<g mask="url(#a)"/>',
    '<g CLIPPATH = u&#114;l(#a) />',
    '<g marker-end\n=url(#a) />',
  ].map((tag) => [`SVG references such as ${tag}`, `${tag.padEnd(200)}\n`]),
  ['one-letter cells', '|1|2|3|\n', 'a|b|c\n-|-|-\n'],
  ['rows that must be filled up', 'abc\n', 'a|b|c|d\n-|-|-|-\n'],
])('100 kB of %s is too dense', ([, piece, head]) => {
  expect(isCut(fill(100_000, piece, head))).toBe(true);
});

test.for([
  ['a word list', 'word\n'],
  ['short items', '- item 1234\n'],
  ['numbered items with markup', '12. **Name**: a `value` and a [link](/a/page)\n'],
  ['a nested list', '- A topic here\n  - First point\n  - Second point\n'],
  ['a table of figures', '| 2024 | 13.5 | 1,200 |\n', '| a | b | c |\n| - | - | - |\n'],
  ['an HTML table', '  <tr><td>2024</td><td>13.5</td><td>1,200</td></tr>\n', '<table>\n'],
  ['an HTML list', '  <li>An item with a handful of words</li>\n', '<ul>\n'],
  ['code that names masks and users', 'mask = read("<user>", attention_mask=mask)\n', '```py\n'],
  ['a long quote', '> > one line\n> >\n'],
  ['code', 'if (a[i] < b && *c) {\n  d_e(f);\n}\n\n', '```c\n'],
])('2 MB of %s is not', ([, piece, head]) => {
  expect(isCut(fill(2_000_000, piece, head))).toBe(false);
});

test('tags weigh little where nothing can parse them', () => {
  const source = fill(500_000, '<use href="#glyph" x="10" y="20" clip-path="url(#plot)"/>\n');
  expect([isCut(source), isCut(source, {})]).toEqual([true, false]);
});

test('a table of 14,000 single digits is not', () => {
  expect(isCut(`a|b|c|d|e\n-|-|-|-|-\n${'|1|2|3|4|5|\n'.repeat(2800)}`)).toBe(false);
});

test.for(['>', '- '])('a line of %j far past the nesting limit costs only itself', (marker) => {
  expect(isCut(`${marker.repeat(5000)}a\n\n# Next\n`)).toBe(false);
});

const tight = { limits: { density: 0.0002 } };
const text = '# Title\n\n- a\n- *b*\n- c\n\nend';

test('from the line after the limit on, the text is plain and whole', () => {
  const { tree, errors } = renderDocument(pipelineFor(tight), text);
  const elements = tree.children.filter(({ type }) => type === 'element');
  expect(elements.map(({ tagName }) => tagName)).toEqual(['h1', 'ul', 'p']);
  expect(textOf(elements[2])).toBe('- *b*\n- c\n\nend');
  expect(errors.map(({ code }) => code)).toEqual(['limit-density']);
});

test('toHast rejects with the limit and the line, unless the limit is lifted', async () => {
  await expect(toHast(text, tight)).rejects.toThrow('limits.density (0.0002) allows, at line 4');
  const { children } = await toHast('-\n'.repeat(20_000), { limits: { density: Infinity } });
  expect(children).toHaveLength(1);
});

test('a stream reports the limit once, and an edit can bring the text back under it', () => {
  const pipeline = pipelineFor(tight);
  const document = new IncrementalDocument(pipeline);
  const errors = [...prefixes(text)].flatMap((prefix) => document.update(prefix, true).errors);
  expect(errors.map(({ code }) => code)).toEqual(['limit-density']);

  for (const next of [text, `${text}!`, '# Title\n\n*end*', text]) {
    expectSameTree(document.update(next).tree, renderDocument(pipeline, next).tree, next);
  }
});

const head = `${'|a'.repeat(200)}\n${'|-'.repeat(200)}\n`;
const costlyCells = `|${'![](b)'.repeat(80)}`.repeat(200);

test.for([
  ['a row', `${head}${costlyCells}\n`],
  ['a last row with no line end', head + costlyCells],
  ['a header', `${costlyCells}\n${'|-'.repeat(200)}\n`],
])('%s of many costly cells is cut between two of them', ([, text]) => {
  const cut = cutOf(text);
  expect(cut).toBeLessThan(20_000);
  expect(text[cut - 1]).toBe('|');
});

test('one line of tabs in a deep list is cut before its end', () => {
  expect(cutOf(`${'- '.repeat(99)}a\n${'\t'.repeat(99_000)}`)).toBeLessThan(40_000);
});

test('a stream cuts a long row where a whole pass does, and loses nothing', () => {
  const pipeline = pipelineFor({ limits: { density: 0.02 } });
  const text = `${'|a'.repeat(20)}\n${'|-'.repeat(20)}\n${`|${'*a* '.repeat(50)}`.repeat(20)}\nend`;
  const document = new IncrementalDocument(pipeline);
  for (const prefix of prefixes(text, [97, 3])) {
    expectSameTree(document.update(prefix).tree, renderDocument(pipeline, prefix).tree, prefix);
  }
  const { tree } = renderDocument(pipeline, text);
  expect(textOf(tree.children.at(-1))).toMatch(/^\*a\* .*\nend$/);
  expect(textOf(tree).match(/a/g)).toHaveLength(20 + 20 * 50);
});
