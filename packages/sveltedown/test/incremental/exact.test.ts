import * as fc from 'fast-check';
import rehypeRaw from 'rehype-raw';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { describe, expect, test } from 'vitest';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { append } from '../../src/base/last-append.js';
import {
  checkExact,
  chunkSizes,
  expectExact,
  expectSameTree,
  markdown,
  pipelineFor,
  prefixes,
  runs,
} from './support.js';

describe('at every chunk the tree equals a whole parse, positions included', () => {
  test('with default options', () => checkExact({}, { count: 120 }));

  test.for([
    ['gfm off', { gfm: false }],
    ['single tildes', { remarkPlugins: [[remarkGfm, { singleTilde: true }]] }],
    ['breaks', { breaks: true }],
    ['inline', { inline: true }],
    ['dir', { dir: true }],
    ['headingIds', { headingIds: { prefix: 'h-' } }],
    ['skipHtml and trusted', { skipHtml: true, trusted: true }],
    ['allowedElements', { allowedElements: ['p', 'ul', 'li', 'a', 'pre', 'code'] }],
    ['unwrapDisallowed', { disallowedElements: ['blockquote', 'em', 'p'], unwrapDisallowed: true }],
    ['allowElement', { allowElement: (element, index) => element.tagName !== 'em' && index < 9 }],
    ['urlTransform', { urlTransform: (url) => `/out?${url}` }],
    [
      'remarkRehypeOptions',
      { remarkRehypeOptions: { clobberPrefix: 'x-', footnoteLabel: 'Notes' } },
    ],
    ['tight limits', { limits: { nesting: 2, delimiters: 6, columns: 2 } }],
    ['little markup allowed', { limits: { markup: 30 } }],
    ['rehype-raw', { rehypePlugins: [rehypeRaw], headingIds: true }],
  ])('with %s', ([, options]) => checkExact(options));

  test.for([
    ['remark-frontmatter', [remarkFrontmatter, ['yaml', 'toml']], ['---', '+++', '---\n']],
    ['remark-math', remarkMath, ['$', '$$', '$a$']],
    ['remark-directive', remarkDirective, [':::a', ':::', '::b', ':c[d]']],
  ])('with %s', ([, plugin, extra]) => checkExact({ remarkPlugins: [plugin] }, { extra }));
});

test.for([
  ['a paragraph that becomes an item', '1. a\n\n2. b\n\n3\n'],
  ['a list after indented code', '    code\n\n2. a\n\n    more\n- b\n'],
  ['a title on the line after its definition', '[a]\n\n[a]: /u\n"ti\ntle"\n\n[a]: /v\n'],
  ['lazy lines after a table in an item', '- a|b\n  -|-\na|b\n-|-'],
  [
    'a definition that comes and goes',
    'a|b\n-|-\n| [b][a] | a few plain words that run on for a while, and then some more\n- [A]: /v "t"\n',
  ],
  ['words after a bare URL', 'Visit www.a.org/help for more, or a@b.org is it'],
  ['a marker that cannot interrupt, inside a note', '[^1]\n[^1]:-\n- a'],
  ['a tag before what looks like a delimiter row', 'a\n<x>\n-|-\n'],
  ['the last line of a long paragraph as a header', `${'some words\n'.repeat(19)}ab\n|-`],
  ['an underlined heading after definitions', '[a]: u\n[b]: v\n[c\n-'],
  ['a title on a lazy line', '> [a]: /u\n"ti tle"\n[a]'],
  ['a definition that becomes a table header', '[a]\n\n[a]: u\n|-|\n'],
  [
    'a footnote that an earlier block starts to use',
    '[^b] [^a]\n\n[^a]\n\n[^a]: 1 [^c]\n\n[^b]: 2\n\n[^c]: 3',
  ],
  [
    'CRLF and surrogate pairs split by chunks',
    '\uFEFF# 😀\r\n\r\n**😀**\r\n```\r\na\r\n\r\n```\rb',
  ],
])('streams %s exactly', ([, text]) => expectExact(text));

test('a heavy block moves no position in the blocks near it', () => {
  const item = '- a\n  *b*\n\n';
  const text = `${item}${'*a '.repeat(150)}\n\n${item}end`;
  expectExact(text, {}, [7]);
  const [weighed, unweighed] = [{}, { delimiters: Infinity }].map(
    (limits) => renderDocument(pipelineFor({ limits }), text).tree,
  );
  expect(weighed).toEqual(unweighed);
});

test('a heading id follows a link that is defined later', () => {
  expectExact('# [a][b]\n\n# a\n\n# ab\n\n[b]: /u\n', { headingIds: true });
});

test('a definition that moves to a section of its own stays in force', () => {
  expectExact('[a]\n- [a]: /u\n', { remarkPlugins: [remarkMath] });
});

test('front matter takes back the blocks that it turns out to hold', () => {
  expectExact('---\na: 1\n\nb: 2\n\nc: 3\n---\n\ntext\n\n---\nx\n---\n', {
    remarkPlugins: [remarkFrontmatter],
  });
});

test.for([
  '<div>\n\na[^1]\n\nb\n\n[^1]: note\n\n</div>\n\nc\n',
  'a <b>bold\n\nstill\n\nand</b> not\n\nafter\n',
  'a\n</div\n\nb',
  '<td>a</td>\n\nb\n\n<td>c</td>\n\nd\n',
  'a\n\n<td>b</td>\n\n<table>\n\nc\n\n</table>\n\nd\n',
])('raw HTML may reach over blocks: %j', (text) =>
  expectExact(text, { rehypePlugins: [rehypeRaw] }),
);

test('turning streaming off gives the tree of a whole parse', async () => {
  const pipeline = pipelineFor({ headingIds: true });
  const property = fc.property(markdown(), chunkSizes, (text, sizes) => {
    const document = new IncrementalDocument(pipeline);
    for (const prefix of prefixes(text, sizes)) document.update(prefix, true);
    expectSameTree(document.update(text, false).tree, renderDocument(pipeline, text).tree, text);
  });
  await fc.assert(property, runs(100));
});

test('chunks that a TextStream tells of give the same tree as any others', async () => {
  const pipeline = pipelineFor();
  const start = `${`${'Some words. '.repeat(33)}\r\n\r\n`.repeat(20)}[a] [^1]\n\n`;
  const property = fc.property(markdown(), chunkSizes, (text, sizes) => {
    const [told, behind, untold] = [1, 2, 3].map(() => new IncrementalDocument(pipeline));
    let content = start;
    for (const [index, prefix] of [...prefixes(text, sizes)].entries()) {
      const { tree } = untold.update(start + prefix);
      content = append(content, (start + prefix).slice(content.length));
      expectSameTree(told.update(content).tree, tree, prefix);
      if (index % 3 === 0) expectSameTree(behind.update(content).tree, tree, prefix);
    }
    expectSameTree(told.update(content).tree, renderDocument(pipeline, content).tree, text);
  });
  await fc.assert(property, runs(25));
});

test('any edit gives the tree of a whole parse', async () => {
  const pipeline = pipelineFor({ headingIds: true });
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(20),
    fc.constantFrom('', '\n', '\n\n', '- ', '```', 'x', '[a]: /w\n'),
  );
  const property = fc.property(markdown(), fc.array(edit, { maxLength: 6 }), (text, edits) => {
    const document = new IncrementalDocument(pipeline);
    for (const prefix of prefixes(text, [40])) document.update(prefix);
    for (const [place, removed, inserted] of edits) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + inserted + text.slice(at + removed);
      expectSameTree(document.update(text).tree, renderDocument(pipeline, text).tree, text);
    }
  });
  await fc.assert(property, runs(150));
});

test('an edit leaves the blocks before it as the same objects', () => {
  const document = new IncrementalDocument(pipelineFor());
  const [one, , two] = document.update('one\n\ntwo\n\nthree\n\nfour').tree.children;
  const { children } = document.update('one\n\ntwo\n\nthree\n\nfive').tree;
  expect(children[0]).toBe(one);
  expect(children[2]).toBe(two);
});
