import rehypeRaw from 'rehype-raw';
import rehypeSlug from 'rehype-slug';
import { render } from 'svelte/server';
import { describe, expect, test, vi } from 'vitest';
import { textOf } from '../../src/base/tree.js';
import { toHast, toHtml } from '../../src/core.js';
import { AppendOnlySource } from '../../src/incremental/append-only.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { Hast } from '../../src/index.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { expectExact, expectSameTree, pipelineFor, prefixes } from '../incremental/support.js';

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');
const codesOf = (errors) => errors.map(({ code }) => code);
const tableHead = (columns) => `${'|a'.repeat(columns)}|\n${'|-'.repeat(columns)}|\n`;
const record = (id) => ({
  user_id: id,
  tags: ['a*', '_b'],
  url: 'https://a.b/c_d',
  at: [[1], [2]],
});

test.for([
  ['a table with code spans', tableHead(2) + times(3450, (n) => `| \`a_${n}\` | \`U+${n}\` |\n`)],
  ['a table of digits', tableHead(10) + `${'|7'.repeat(10)}|\n`.repeat(1600)],
  ['a fence of short lines', `\`\`\`\n${'a\n'.repeat(30_000)}\`\`\``],
  [
    'SVG in a fence, with a rehype plugin',
    `\`\`\`svg\n${'<path d="M0 0h9"/>\n'.repeat(7000)}\`\`\``,
    { rehypePlugins: [rehypeSlug] },
  ],
  ['JSON on one line', JSON.stringify(Array.from({ length: 900 }, (_, id) => record(id)))],
  ['a matrix on one line', JSON.stringify(Array.from({ length: 12_000 }, () => [1, 2]))],
  ['unfenced code', 'char *p = argv[1];\n'.repeat(500)],
  ['a pasted log', times(6000, (n) => `[INFO] [main] job_${n} <init> took ${n} ms & ended\n`)],
  ['a Chinese paragraph with bold words', '这是**重点**，'.repeat(2500)],
  ['a gallery', '![a](b.png) '.repeat(4000)],
  ['one-word items', '- item\n'.repeat(12_000)],
  ['notes', times(1500, (n) => `a[^${n}]\n\n[^${n}]: note\n\n`)],
])('%s is within the defaults, whole and streamed', ([name, text, options]) => {
  const pipeline = pipelineFor(options);
  const whole = renderDocument(pipeline, text);
  const document = new IncrementalDocument(pipeline);
  const chunks = [...prefixes(text, [Math.ceil(text.length / 4)])];
  const errors = chunks.flatMap((prefix) => document.update(prefix, true).errors);
  expect([...whole.errors, ...errors]).toEqual([]);
  expectSameTree(document.update(text).tree, whole.tree, name);
});

test('a note that is cited 71,000 times links back to the first thousand', async () => {
  const html = await toHtml(`${'[^a] '.repeat(100)}\n\n`.repeat(710) + '[^a]: note');
  expect(html.split('data-footnote-ref')).toHaveLength(71_001);
  expect(html.split('aria-label="Back')).toHaveLength(1001);
});

test.for([
  ['length', 'a'.repeat(2_000_001)],
  ['markup', '-'.repeat(500_001)],
  ['nesting', '>'.repeat(101)],
  ['nesting', '1. '.repeat(101) + 'a'],
  ['nesting', '[^a]: '.repeat(101)],
  ['nesting', '[^a]:      '.repeat(101)],
  ['nesting', times(101, (depth) => `${'  '.repeat(depth)}- a\n`)],
  ['columns', tableHead(501)],
  ['delimiters', 'a* '.repeat(10_001)],
  ['delimiters', 'a] '.repeat(10_001)],
  ['delimiters', `${'*a '.repeat(5000)}${'a* '.repeat(5000)}`],
  ['delimiters', `${'*a `b*` '.repeat(200)}${'a* '.repeat(200)}`],
  ['delimiters', `${'*'.repeat(9000)}a${'*'.repeat(9000)}`],
  ['delimiters', `${'!['.repeat(200)}a${'](b)'.repeat(200)}`],
  ['delimiters', '\\``` '.repeat(101)],
  ['delimiters', `a ${'<!-- '.repeat(101)}`],
  ['delimiters', `a ${'[a](b (\\) '.repeat(102)}`],
  ['delimiters', times(200, (size) => `a${'`'.repeat(size)}`)],
])('past limits.%s, toHast rejects with the error that onerror gets', async ([limit, content]) => {
  const onerror = vi.fn();
  const error = await toHast(content, { onerror }).catch((error) => error);
  expect(error).toMatchObject({
    code: `limit-${limit}`,
    message: expect.stringContaining(`limits.${limit}`),
  });
  expect(onerror).toHaveBeenCalledWith(error);
});

test('a block that is nested too deep keeps its text, and its neighbours their markup', () => {
  const block = `${'*a\n'.repeat(120)}b${' a*'.repeat(120)}`;
  const text = `*first*\n\n${block}\n\n*last*`;
  const [first, , plain, , last] = renderDocument(pipelineFor(), text).tree.children;
  expect([first, plain, last].map((node) => textOf(node))).toEqual(['first', block, 'last']);
  expectExact(text, {}, [40]);
});

test.for([500, 15_000])('raw HTML is bounded in depth too, at %i levels', async (levels) => {
  const deep = toHast('<div>'.repeat(levels), { rehypePlugins: [rehypeRaw] });
  await expect(deep).rejects.toMatchObject({ code: 'limit-nesting' });
});

test("a plugin's own endless recursion is not blamed on the text", async () => {
  const endless = () => [endless()];
  const result = toHast('<div>a', { rehypePlugins: [() => endless] });
  await expect(result).rejects.toMatchObject({ code: 'plugin' });
});

test.for([
  ['a rule of many dashes', '- '.repeat(200)],
  ['100 levels', '> '.repeat(100) + 'a'],
  ['100 levels of emphasis', `${'*a '.repeat(100)}b${' a*'.repeat(100)}`],
  ['spans of code that holds a backtick', 'Type `` a`b `` here, then go on. '.repeat(1000)],
  ['markers in a code block', '```\n' + '> '.repeat(500) + '*a ]'.repeat(20_000)],
])('%s is within the defaults', async ([, content]) => {
  expect((await toHast(content)).children).toHaveLength(1);
});

test('a limit can be raised, and the error names the line', async () => {
  const content = `a\n\n${'>'.repeat(120)}`;
  await expect(toHast(content)).rejects.toThrow('limits.nesting (100) allows, at line 3');
  expect(await toHtml(content, { limits: { nesting: 120 } })).toContain('<blockquote>');
});

test.for([{ length: 4_000_000 }, { density: Infinity }, { markup: 600_000 }])(
  'limits of %o make room for more markup',
  async (limits) => {
    const { children } = await toHast(`\`\`\`\n${'----\n'.repeat(110_000)}`, { limits });
    expect(children).toMatchObject([{ tagName: 'pre' }]);
  },
);

test('short rows of a very wide table are not filled with millions of cells', async () => {
  const html = await toHtml(tableHead(500) + 'b\n'.repeat(1000));
  expect(html.match(/<td>b</g)).toHaveLength(1000);
  expect(html.match(/<td>/g)).toHaveLength(1000);
});

test.for([
  [5, []],
  [4, ['limit-length']],
])(
  'a CRLF counts as one character, whole and streamed, under a length of %i',
  ([length, codes]) => {
    const content = 'a\r\nb\r\nc';
    const pipeline = pipelineFor({ limits: { length } });
    const source = new AppendOnlySource(pipeline);
    const errors = [...prefixes(content)].flatMap(
      (content) => source.update({ content, streaming: true }).errors,
    );
    expect(codesOf(errors)).toEqual(codes);
    expect(codesOf(renderDocument(pipeline, content).errors)).toEqual(codes);
  },
);

test('<Hast> takes limits', async () => {
  const limits = { columns: 600 };
  const node = await toHast(tableHead(550), { limits });
  const onerror = vi.fn();
  expect(render(Hast, { props: { node, limits, onerror } }).body).toContain('<table');
  expect(render(Hast, { props: { node, onerror } }).body).not.toContain('<table');
  expect(codesOf(onerror.mock.calls.flat())).toEqual(['limit-columns']);
});

describe.for([
  ['markup', { markup: 6 }],
  ['density', { density: 6 / 100_000 }],
])('limits.%s', ([name, limits]) => {
  const text = '# Title\n\n- a\n- *b*\n- c\n\nend';
  const pipeline = pipelineFor({ limits });

  test('shows the text plain and whole from the line that passes it', () => {
    const { tree, errors } = renderDocument(pipeline, text);
    const elements = tree.children.filter(({ type }) => type === 'element');
    expect(elements.map(({ tagName }) => tagName)).toEqual(['h1', 'ul', 'p']);
    expect(textOf(elements[2])).toBe('- *b*\n- c\n\nend');
    expect(errors).toMatchObject([
      { code: `limit-${name}`, message: expect.stringContaining('at line 4') },
    ]);
  });

  test('is reported once in a stream, and an edit can bring the text back under it', () => {
    const document = new IncrementalDocument(pipeline);
    const errors = [...prefixes(text)].flatMap((prefix) => document.update(prefix, true).errors);
    expect(codesOf(errors)).toEqual([`limit-${name}`]);

    for (const next of [text, `${text}!`, '# Title\n\n*end*', text]) {
      expectSameTree(document.update(next).tree, renderDocument(pipeline, next).tree, next);
    }
    expectExact(text, pipeline);
  });
});

describe('marks that are piled on one letter', () => {
  test.for(['\u0301', '\u{1F3FB}', '\u0E33', '&#769;'])(
    'stand in boxes of a few each, and all show: %j',
    async (mark) => {
      const [paragraph] = (await toHast(`a${mark.repeat(320)}z`)).children;
      expect(paragraph.children.filter(({ tagName }) => tagName === 'span')).toHaveLength(10);
      expect([...textOf(paragraph)]).toHaveLength(322);
    },
  );

  test('stream as they are shown whole', () => expectExact(`a b${'\u0301'.repeat(80)} c d`));

  test('so does a word that changes direction at each letter', async () => {
    const [paragraph] = (await toHast('אa'.repeat(320))).children;
    expect(paragraph.children.map(({ tagName }) => tagName)).toEqual(Array(10).fill('span'));
  });

  test('are no feature of any script', async () => {
    const text = 'בְּרֵאשִׁית اللُّغَةُ ကျွန်တော် น้ำที่นี่ हिन्दी 👩🏻‍💻 👨‍👩‍👧'.repeat(20);
    expect(await toHtml(text)).toBe(`<p>${text}</p>`);
  });
});
