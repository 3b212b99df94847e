import rehypeRaw from 'rehype-raw';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { describe, expect, test } from 'vitest';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { textOf } from '../../src/base/tree.js';
import { parsedCharacters, pipelineFor, prefixes, streamedTree } from './support.js';

const line = 'An **item** with some words and `code` in it';

/** A start, and what is repeated after it. */
const shapes = {
  answers: ['', `## Title\n\n${line}.\n\n1. ${line}\n2. ${line}\n\n\`\`\`js\nlet a;\n\`\`\`\n\n`],
  fence: ['```js\n', 'const value = compute(1, "x");\n'],
  list: ['', `- ${line}\n`],
  'loose list': ['', `1. ${line}\n\n`],
  'task list': ['', `- [x] ${line}\n`],
  'nested list': ['- top\n', `  - ${line}\n    - below\n`],
  table: ['| a | b |\n| - | - |\n', `| 1 | ${line} |\n`],
  'fence in an item': ['1. Run:\n\n   ```sh\n', '   echo "a line of shell"\n'],
  'quote of paragraphs': ['', `> ${line}\n>\n`],
  'quote of lines': ['', `> ${line}\n`],
  paragraph: ['', `${line} `],
  definitions: ['', '[label]: https://example.com/a/page\n'],
};

const sized = ([start, unit], size) => start + unit.repeat(Math.ceil(size / unit.length));

describe.for(Object.entries(shapes))('in a long %s', ([, shape]) => {
  test.for([
    ['default options', {}],
    [
      'built-in options',
      { breaks: true, dir: true, headingIds: true, disallowedElements: ['img'] },
    ],
    ['remark-gfm passed by hand', { remarkPlugins: [remarkGfm] }],
  ])('the parser gets no more at 20 kB than at 2 kB, with %s', ([, options]) => {
    const long = parsedCharacters(sized(shape, 20_000), options);
    expect(long).toBeLessThanOrEqual(1.2 * parsedCharacters(sized(shape, 2000), options));
    expect(long / 80).toBeLessThan(300);
  });
});

test.for(['Some plain words', '- a\n  - words', '```\nlet a', '# Title'])(
  'plain words after %j skip the parser',
  (start) => {
    const more = ', and (so) on: "it" goes.'.repeat(4);
    expect(parsedCharacters(start + more, {}, { tail: more.length, size: 3 })).toBe(0);
  },
);

test('with unknown syntax, the parser gets the open blocks only', () => {
  const count = parsedCharacters(sized(shapes.answers, 20_000), { remarkPlugins: [remarkMath] });
  expect(count / 80).toBeLessThan(300);
});

test("an app's plugin gets whole root blocks, and finished ones never again", () => {
  const seen = [];
  const plugin = () => (tree) => void seen.push(textOf(tree).replace(/\s+/g, ''));
  const document = new IncrementalDocument(pipelineFor({ rehypePlugins: [plugin] }));
  const text = `first\n\n${'- item\n'.repeat(100)}- las`;
  document.update(text);
  seen.length = 0;
  document.update(`${text}t`);
  expect(seen).toEqual([`${'item'.repeat(100)}last`]);
});

test('a late definition redraws only the blocks that use it', () => {
  const document = new IncrementalDocument(pipelineFor());
  const text = '[a]\n\n[b]\n\nplain\n\n';
  for (const prefix of prefixes(text)) document.update(prefix);
  const [a, , b, , plain] = document.update(`${text}x\n\n`).tree.children;
  const { children } = document.update(`${text}x\n\n[b]: /u`).tree;
  expect([children[0] === a, children[2] === b, children[4] === plain]).toEqual([
    true,
    false,
    true,
  ]);
});

test('thousands of footnotes are drawn a bounded number of times, and all in the end', () => {
  const text = Array.from({ length: 1000 }, (_, n) => `a[^${n}]\n\n[^${n}]: note\n\n`).join('');
  let drawn = 0;
  const footnoteBackLabel = () => String(drawn++);
  const document = new IncrementalDocument(
    pipelineFor({ remarkRehypeOptions: { footnoteBackLabel } }),
  );
  for (const prefix of prefixes(text, [16])) document.update(prefix, true);
  expect(textOf(document.update(text, false).tree).match(/note /g)).toHaveLength(1000);
  expect(drawn).toBeLessThan(30 * 1000);
});

test.for([
  ['brackets', '[a '],
  ['nested emphasis', '*a **b '],
  ['cells', '|a'],
  ['short lines', '@\n'],
  ['bare URLs', 'www.*</'],
  ['words after an open marker', '<a b &amp; c d e f g h i j k '],
])('a stream of %s, where nothing can resume, is parsed a bounded number of times', ([, unit]) => {
  const text = unit.repeat(30_000 / unit.length);
  expect(parsedCharacters(text, {}, { tail: text.length })).toBeLessThan(50 * text.length);
  expect(textOf(streamedTree(`${text} last`, {}, [16]))).toMatch(/last$/);
});

test.for(['\n', '[^a]: # )>'])('a stream of %j, which shows no text, is too', (unit) => {
  const text = unit.repeat(20_000 / unit.length);
  expect(parsedCharacters(text, {}, { tail: text.length })).toBeLessThan(50 * text.length);
});

test.for([
  ['a long definition', '[a]: ', '1'],
  ['a long word in open code', '`@', 'a'],
  ['NUL after an open marker', '*a ', '\0'],
])('many blocks that are each %s spend a bounded budget', ([, start, filler]) => {
  const text = `${start}${filler.repeat(7500)}\n\n`.repeat(13);
  // With a parse at each chunk, it would be 230 times the length or more.
  expect(parsedCharacters(text, {}, { tail: text.length })).toBeLessThan(150 * text.length);
});

test.for(['\\`` ', '<!-- ', '[a](b ('])('a stream pays for each search that %j starts', (start) => {
  const parsed = (count) => {
    const text = `a ${start.repeat(count)}${'some, words '.repeat(200)}\n\n`.repeat(4);
    return parsedCharacters(text, {}, { tail: text.length });
  };
  expect(parsed(20)).toBeLessThan(parsed(1) / 2);
});

/** How many chunks of `text`, after `lead`, leave a bold marker showing. */
function chunksAsTyped(lead, text, size) {
  const document = new IncrementalDocument(pipelineFor());
  for (const prefix of prefixes(lead, [16])) document.update(prefix, true);
  const showsMarker = (prefix) =>
    textOf(document.update(lead + prefix, true).tree.children.at(-1) ?? { children: [] }).includes(
      '**',
    );
  return [...prefixes(text, [size])].filter(showsMarker).length;
}

test.for([1, 16, 64])('ordinary text in chunks of %i never shows as typed', (size) => {
  expect(chunksAsTyped('', sized(shapes.answers, 3000 * Math.sqrt(size)), size)).toBe(0);
});

test('after costly blocks have spent the budget, ordinary text earns it back', () => {
  const costly = `\`@${'a'.repeat(7500)}\n\n`.repeat(3);
  const prose = 'Some plain words, and then a few more of them.\n\n'.repeat(100);
  const bold = 'A sentence that goes on for a while, up to **a few bold words** in it.\n\n';
  expect(chunksAsTyped(costly, bold, 4)).toBeGreaterThan(0);
  expect(chunksAsTyped(costly + prose, bold, 4)).toBe(0);
});

test('the block after a long paragraph where nothing can resume shows as it arrives', () => {
  const tree = streamedTree(`<a b ${'some words, '.repeat(900)}\n\n## Next`, {}, [1]);
  expect(tree.children.at(-1).tagName).toBe('h2');
});

describe('where HTML is parsed', () => {
  const raw = { rehypePlugins: [rehypeRaw] };
  const refuse = () => () => {
    throw new Error('No.');
  };

  test.for([
    ['blocks in an open tag', ['<div>\n\n', `${line}\n\n`], raw],
    ['a list', shapes.list, raw],
    ['tags that show no text', ['', '<p>'], raw],
    ['a list that a plugin throws on', shapes.list, { rehypePlugins: [refuse] }],
    ['tags under rawHtml()', ['<table>', '<td>'], { extensions: [rawHtml()] }],
  ])('a long stream of %s is not parsed at each chunk', ([, shape, options]) => {
    const text = sized(shape, 40_000);
    // Four chunks in five are left out, at the least.
    const eachChunk = (3000 / 16) * text.length;
    const pipeline = pipelineFor(options);
    const document = new IncrementalDocument(pipeline);
    const { parse } = pipeline;
    let count = 0;
    for (const prefix of prefixes(text.slice(0, -3000), [64])) document.update(prefix, true);
    pipeline.parse = (source, around) => ((count += source.length), parse(source, around));
    for (let end = text.length - 3000; end < text.length; end += 16) {
      document.update(text.slice(0, end), true);
    }
    expect(count).toBeLessThan(eachChunk / 5);
  });

  test('new text shows at once between parses, and the end is exact', () => {
    const pipeline = pipelineFor(raw);
    const document = new IncrementalDocument(pipeline);
    const text = `<div><p><a href="${'/a'.repeat(1500)}">${'<p>a'.repeat(2000)} last`;
    const shown = [...prefixes(text, [16])].map((prefix) => document.update(prefix, true)).at(-1);
    expect(textOf(shown.tree)).toMatch(/last$/);
    expect(document.update(text, false).tree).toEqual(renderDocument(pipeline, text).tree);
  });

  test('ordinary answers are parsed at each chunk', () => {
    const text = sized(shapes.answers, 15_000);
    const document = new IncrementalDocument(pipelineFor(raw));
    for (const prefix of prefixes(text, [3])) {
      const last = document.update(prefix, true).tree.children.at(-1);
      expect(last ? textOf(last) : '').not.toContain('**');
    }
  });
});
