import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { describe, expect, test } from 'vitest';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { textOf } from '../../src/base/tree.js';
import { parsedCharacters, pipelineFor, prefixes, sized } from './support.js';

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

test('a loose list whose every chunk ends in a blank line is not parsed from its start', () => {
  const item = `1. ${line}\n\n`;
  const chunks = { tail: 10 * item.length, size: item.length };
  expect(parsedCharacters(item.repeat(200), {}, chunks)).toBeLessThan(10 * 10 * item.length);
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

test('without streaming, a plugin is no reason to parse a long list again', () => {
  const options = { rehypePlugins: [() => () => {}] };
  const count = parsedCharacters(sized(shapes.list, 5000), options, { streaming: false });
  expect(count / 80).toBeLessThan(300);
});

describe('where nothing can resume', () => {
  const stream = (start, rest, options) => {
    const document = new IncrementalDocument(pipelineFor(options));
    document.update(start, true);
    const trees = [...prefixes(rest, [16])].map((prefix) =>
      textOf(document.update(start + prefix, true).tree),
    );
    return { document, shown: trees };
  };
  const row = (size) => sized(['a|b\n-|-\n', 'some **bold** and many more words '], size);

  test('a block of under 20 kB never shows as typed', () => {
    const { shown } = stream(row(19_000), 'some **bold** words '.repeat(5));
    expect(shown.filter((text) => text.includes('*'))).toEqual([]);
  });

  test('a longer one shows new text at once, and is exact in the end', () => {
    const rest = 'some **bold** words, and the last';
    const { document, shown } = stream(row(21_000), rest);
    expect(shown.at(-1)).toContain('words some **bold** words, and the last');
    const text = row(21_000) + rest;
    expect(document.update(text).tree).toEqual(renderDocument(pipelineFor(), text).tree);
  });

  test.for([
    ['a line of code', ['```\n', 'a']],
    ['a definition', ['[a]: ', '1']],
    ['blank lines', ['', '\n']],
    ['HTML', ['<div>\n', '<p>a</p>\n']],
  ])('%s is parsed a bounded number of times past 20 kB', ([, shape]) => {
    const text = sized(shape, 60_000);
    expect(parsedCharacters(text, {}, { tail: 39_000 })).toBeLessThan(20 * text.length);
  });

  test('a paragraph of thousands of unmatched markers is parsed a bounded number of times', () => {
    const text = sized(['', '*a_ '], 5200);
    expect(parsedCharacters(text, {}, { tail: 1000 })).toBeLessThan(5 * text.length);
  });

  test('the block after a long one shows as it arrives', () => {
    const { document } = stream(row(21_000), ' end\n\n## Next');
    const { tree } = document.update(`${row(21_000)} end\n\n## Next`, true);
    expect(tree.children.at(-1).tagName).toBe('h2');
  });
});

test.for([1, 16, 64])('ordinary text in chunks of %i never shows a bold marker', (size) => {
  const document = new IncrementalDocument(pipelineFor());
  for (const prefix of prefixes(sized(shapes.answers, 1000 * Math.sqrt(size)), [size])) {
    expect(textOf(document.update(prefix, true).tree)).not.toContain('**');
  }
});
