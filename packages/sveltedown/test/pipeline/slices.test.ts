import * as fc from 'fast-check';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { test } from 'vitest';
import { fixHeadingStarts } from '../../src/pipeline/parse/heading-start.js';
import { quickLazyLines } from '../../src/pipeline/parse/lazy-lines.js';
import { normalize } from '../../src/pipeline/source.js';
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

test('the shortcut for lazy lines changes no tree', async () => {
  const quick = remark().data('micromarkExtensions', [quickLazyLines()]);
  const property = fc.property(markdown(), (lines) => {
    const text = normalize(lines);
    expectSameTree(quick.parse(text), remark.parse(text), text);
  });
  await fc.assert(property, runs(300));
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
