import * as fc from 'fast-check';
import remarkDirective from 'remark-directive';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { fixHeadingStarts } from '../../src/parse/heading-start.js';
import { createParser } from '../../src/parse/slices.js';
import { failedMarksApart } from '../../src/micromark/failed-marks.js';
import { forLongBlocks } from '../../src/micromark/long-blocks.js';
import { forManyLines } from '../../src/micromark/many-lines.js';
import { normalize } from '../../src/base/source.js';
import { expectSameTree, markdown, pipelineFor, runs } from '../incremental/support.js';

const remark = unified().use(remarkParse).use(remarkGfm, { singleTilde: false });

function reference(text) {
  const tree = remark.parse(text);
  fixHeadingStarts(tree);
  return tree;
}

const { parse } = pipelineFor({ limits: { delimiters: Infinity } });

test('a long text, which is parsed in slices, gives the tree of plain remark', async () => {
  const parts = fc.array(markdown(), { minLength: 8, maxLength: 14 });
  const container = fc.constantFrom(['', ''], ['> ', '> '], ['- ', '  '], ['1. a\n   - ', '     ']);
  const property = fc.property(parts, container, (texts, [first, rest]) => {
    const text = first + normalize(texts.join('')).replaceAll('\n', `\n${rest}`);
    expectSameTree(parse(text).tree, reference(text), text);
  });
  await fc.assert(property, runs(30));
});

test.for([
  ['a quote', '> a *b\n', 'c\n', 'd* e\n> f\n---\n'],
  ['an item', '- [a]: /u\n  b\n', 'c\n  d\n', '===\n\n[a]'],
  ['a quote that a fence follows', '> > a\n', 'b\n> c\n', '> ```\nd\n'],
  ['a quote that ends in a table', '> a\n', 'b|c\n', '> d|e\n> -|-\nf|g\n'],
])('many lazy lines in %s are as remark has them', ([name, start, line, ending]) => {
  const text = start + line.repeat(150) + ending;
  expectSameTree(parse(text).tree, reference(text), name);
});

test('the shortcuts for long blocks change no tree', async () => {
  const plain = remark().use(remarkDirective).use(remarkMath);
  const property = fc.property(markdown([':::a', ':::', '$$']), (lines) => {
    const quick = plain().data('micromarkExtensions', [
      forManyLines(),
      failedMarksApart,
      forLongBlocks(0),
    ]);
    const text = normalize(lines);
    expectSameTree(quick.parse(text), plain.parse(text), text);
  });
  await fc.assert(property, runs(300));
});

test.for([
  ['quotes', '\n> a\n'],
  ['underlined headings', '[a]: u\nb\n=\n'],
  ['lists', '- a\n+ b\n'],
  ['notes in items', '1. [^a]: <div>\n\n    '],
])('many %s after a long paragraph are as remark has them', ([name, block]) => {
  const text = 'word\n'.repeat(300) + block.repeat(300);
  expectSameTree(parse(text).tree, reference(text), name);
});

test.for([
  '[a www.a.org [b] a@b.org] www.b.org',
  '![a http://a.org](b) [c](d) a@b.org [e [f](g) www.c.org',
  '~~a\nb~~ [^A] ![^a]\n\n[^a]: note [^b\\]]\n\n[^b\\]]: &amp;',
])('GFM is read as remark-gfm reads it: %j', (text) => {
  expectSameTree(parse(text).tree, reference(text), text);
});

test('bare links are those that remark-gfm finds', async () => {
  // prettier-ignore
  const piece = fc.constantFrom(
    'www.', 'WWW.', 'http://', 'https://', 'mailto:', 'xmpp:', 'a.b', 'a@b.c', 'a', 'a', '1', '.', '@', '/',
    ...'_-+:()[]<!&;,* \n\u00a0é。😀', '&#64;', '\\.', '[a](b)',
  );
  const pieces = fc.array(piece, { maxLength: 14, size: 'max' });
  // After an open bracket, the syntax leaves them all to the search in the tree.
  const property = fc.property(fc.constantFrom('', '[', '[ '), pieces, (start, rest) => {
    const text = start + rest.join('');
    expectSameTree(parse(text).tree, reference(text), text);
  });
  await fc.assert(property, runs(3000));
});

test('a word of many `www.` takes no link from the rest of the text', () => {
  const text = `[ ${'www.'.repeat(300)}a_ [ www.a.org`;
  const links = parse(text).tree.children[0].children.filter(({ type }) => type === 'link');
  expect(links.at(-1).url).toBe('http://www.a.org');
});

test.for([
  ['marks', `www.a.org/${','.repeat(40)}b`],
  ['marks at its end', `http://a.org/b${'!'.repeat(40)}`],
])('a URL with very many %s is linked as remark-gfm links it', ([, url]) => {
  const linksOf = (tree) => tree.children[0].children.flatMap((node) => node.url ?? []);
  const text = `see ${url} and www.b.org`;
  expect(linksOf(parse(text).tree)).toEqual(linksOf(reference(text)));
});

test('a slice does not start at a header on a lazy line', () => {
  const text = `- * ${'a '.repeat(1400)}\n  b\n    |-|\n${'    row\n'.repeat(300)}`;
  expectSameTree(parse(text).tree, reference(text), 'lazy header');
});

test.for(['', '\n', '\n```', '\n``\n~~~\n    ```\n  ```` \t\n[a]: /u'])(
  'a long fence that ends in %j is as remark has it',
  (ending) => {
    const text = '[a]\n```js x\n' + '\tcode\0 \n\n'.repeat(800) + 'end' + ending;
    expectSameTree(parse(text).tree, reference(text), ending);
  },
);

test('a label is found in whichever slice defines it', () => {
  const filler = 'Some words.\n\n'.repeat(600);
  const text = `[a] [^n] [c]\n\n${filler}[a]: /u\n\n[^n]: note\n\n${filler}[a] [^n]\n\n[c]: /v\n|-|\n`;
  expectSameTree(parse(text).tree, reference(text), 'labels');
});

test.for([
  ['ends the text', ''],
  ['has text after it', '\n\nThe end'],
])('a very long line that %s is not parsed in ever longer pieces', ([, ending]) => {
  const text = 'word '.repeat(40_000) + ending;
  const lengths = [];
  const singlePass = (slice) => {
    lengths.push(slice.length);
    return { tree: remark.parse(slice), refusals: [] };
  };
  const { tree } = createParser(singlePass, pipelineFor().syntax)(text);
  expect(lengths).toEqual([3000, text.length]);
  expectSameTree(tree, reference(text), ending);
});
