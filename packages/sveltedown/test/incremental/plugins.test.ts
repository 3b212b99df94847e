import * as fc from 'fast-check';
import rehypeExternalLinks from 'rehype-external-links';
import rehypeHighlight from 'rehype-highlight';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import remarkDirective from 'remark-directive';
import remarkGemoji from 'remark-gemoji';
import remarkMath from 'remark-math';
import remarkSmartypants from 'remark-smartypants';
import { describe, expect, test } from 'vitest';
import { textOf, visitElements } from '../../src/base/tree.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import {
  checkExact,
  chunkSizes,
  expectSameTree,
  markdown,
  pipelineFor,
  prefixes,
  runs,
  sized,
  streamWork,
} from './support.js';

const eachNode = (change) => () => (tree) =>
  (function walk(node) {
    change(node);
    node.children?.forEach(walk);
  })(tree);

const dropPositions = eachNode((node) => delete node.position);

/** Looks at siblings: each item and row says how many follow it. */
const countDown = () => (tree) =>
  visitElements(tree, (element, parent) => {
    if (!/^(li|tr)$/.test(element.tagName)) return;
    element.properties.title = String(parent.children.length - parent.children.indexOf(element));
  });

const strong = (state, node) => ({
  type: 'element',
  tagName: 'b',
  properties: {},
  children: state.all(node),
});

const setUps = {
  'rehype-external-links': { rehypePlugins: [rehypeExternalLinks] },
  'remark-gemoji and remark-smartypants': { remarkPlugins: [remarkGemoji, remarkSmartypants] },
  'rehype-sanitize and rehype-highlight': { rehypePlugins: [rehypeSanitize, rehypeHighlight] },
  'allowElement and a handler': {
    allowElement: ({ tagName }) => tagName !== 'img',
    remarkRehypeOptions: { handlers: { strong } },
  },
  'remark-math and remark-directive': { remarkPlugins: [remarkMath, remarkDirective] },
  'rehype-raw': { rehypePlugins: [rehypeRaw] },
  'a plugin that drops positions': { rehypePlugins: [dropPositions] },
};

const line = 'A **bold** "word" :smile: and a [link](https://a.org/b) in it';
const shapes = {
  list: ['', `- ${line}\n`],
  table: ['| a | b |\n| - | - |\n', `| 1 | ${line} |\n`],
  fence: ['```js\n', 'const value = compute(1, "x"); // why\n'],
  paragraph: ['', `${line} `],
  quote: ['', `> ${line}\n>\n`],
};

/** Tags and text, with neighbouring texts as one. */
const outline = (node) =>
  node.children
    ? `<${node.tagName} ${JSON.stringify(node.properties)}>${node.children.map(outline).join('')}</>`
    : node.value;

/** The work for the last chunks of a long block, after checking that they show what they should. */
function expectFlat(shape, options) {
  const [short, long] = [3000, 24_000].map((size) => streamWork(sized(shape, size), options));
  expect(long.parsed).toBeLessThan(1.3 * short.parsed + 20);
  expect(long.parsed).toBeLessThan(1500);
  // Once in these chunks, plugins may get the whole block.
  expect(long.longRuns).toBeLessThanOrEqual(1);

  const alone = new IncrementalDocument(pipelineFor(options)).update(long.text, true);
  expect(outline(long.tree)).toBe(outline(alone.tree));
}

describe.for(Object.entries(setUps))('with %s', ([, options]) => {
  test.for(Object.entries(shapes))('a long %s streams flat, as markdown', ([, shape]) =>
    expectFlat(shape, options),
  );
});

const raw = { rehypePlugins: [rehypeRaw] };
const details = '<details>\n<summary>More</summary>\n\n';

describe.for([
  ['rehype-raw', raw],
  ['rawHtml()', { extensions: [rawHtml()] }],
])('with %s, parsing resumes inside', ([, options]) => {
  test.for([
    ['paragraphs in an open <details>', [details, `${line}\n\n`]],
    ['a list in two open tags', [`Intro\n\n<div>\n\n${details}`, `- ${line}\n`]],
    ['a table in an open <div>', [`<div>\n\n${shapes.table[0]}`, shapes.table[1]]],
  ])('%s', ([, shape]) => expectFlat(shape, options));
});

test.for([
  ['an open <think>', ['<think>\n\n', `${line}\n\n`], raw],
  [
    'a custom tag, with a plugin',
    ['<think>\n', `${line}\n\n`],
    { extensions: [rawHtml({ tags: { think: [] } })], rehypePlugins: [rehypeExternalLinks] },
  ],
  ['a directive', [':::note[Title]\n', `${line}\n\n`], { remarkPlugins: [remarkDirective] }],
  ['a paragraph after *args', ['Pass *args to it. ', `${line} `], {}],
  ['a paragraph after a backtick', ['Press ` to open it. ', 'Then go on, and on. '], {}],
  ['a paragraph after a price', ['It is $5. ', `${line} `], { remarkPlugins: [remarkMath] }],
  ['unfenced code', ['', 'char *p = argv[1]; if (a<b) go();\n'], {}],
  ['a Chinese paragraph', ['', '这是**重点**，然后还有一些别的文字。'], {}],
])('parsing resumes inside %s', ([, shape, options]) => expectFlat(shape, options));

test('a marker that waited long still finds its partner', () => {
  const text = `An *early ${'word and so on '.repeat(80)}end* of it`;
  const document = new IncrementalDocument(pipelineFor());
  const { tree } = [...prefixes(text, [7])].map((prefix) => document.update(prefix, true)).at(-1);
  expect(outline(tree)).toBe(outline(renderDocument(pipelineFor(), text).tree));
});

test('a plugin that looks at siblings is right in a short block, and when a long one ends', () => {
  const pipeline = pipelineFor({ rehypePlugins: [countDown] });
  const document = new IncrementalDocument(pipeline);
  const text = `${'- An item of some words\n'.repeat(200)}\nThe end`;
  for (const prefix of prefixes(text, [24])) {
    const { tree } = document.update(prefix, true);
    expect(textOf(tree).match(/item/g)).toHaveLength(prefix.match(/item/g).length);
    if (prefix.length < 900 || prefix === text) {
      expectSameTree(tree, renderDocument(pipeline, prefix).tree, prefix);
    }
  }
});

describe.for([
  [
    'transformers',
    {
      remarkPlugins: [remarkGemoji, remarkSmartypants],
      rehypePlugins: [rehypeExternalLinks, rehypeHighlight],
    },
  ],
  ['a plugin that looks at siblings', { rehypePlugins: [countDown] }],
  ['foreign syntax', setUps['remark-math and remark-directive']],
  ['rehype-raw', raw],
  ['rawHtml()', { extensions: [rawHtml()] }],
])('on any text, with %s', ([, options]) => {
  const extra = [':smile:', '$', '$$', ':::a', ':::', '```js'];

  test('every chunk is exact without streaming', () => checkExact(options, { extra, count: 12 }));

  test('a long block is exact once streaming ends', async () => {
    const pipeline = pipelineFor(options);
    const start = fc.constantFrom(
      ...[...Object.values(shapes), [details, `${line}\n\n`], ['*a ', 'word and so on ']].map(
        (shape) => sized(shape, 1200),
      ),
    );
    const property = fc.property(start, markdown(extra), chunkSizes, (start, rest, sizes) => {
      const document = new IncrementalDocument(pipeline);
      document.update(start, true);
      const errors = [...prefixes(rest, sizes)].flatMap(
        (prefix) => document.update(start + prefix, true).errors,
      );
      const text = start + rest;
      expect(errors).toEqual([]);
      expectSameTree(document.update(text).tree, renderDocument(pipeline, text).tree, text);
    });
    await fc.assert(property, runs(15));
  });
});
