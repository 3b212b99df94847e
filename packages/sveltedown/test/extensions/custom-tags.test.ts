import { describe, expect, it } from 'vitest';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { elements, html, streaming, textOf, tree } from './syntax-support.js';

const extension = rawHtml({
  tags: { think: [], 'tool-call': ['name', 'args'], ref: ['n'], my_tag: ['a_b'] },
});
const renders = async (content, expected) =>
  expect(await html(content, extension, { components: { my_tag: 'mark' } })).toBe(expected);

describe('as blocks', () => {
  it.each([
    [
      '<think>Weigh both routes.\n\n- north is shorter</think>\n\nGo north.\n',
      '<think><p>Weigh both routes.</p><ul><li>north is shorter</li></ul></think><p>Go north.</p>',
    ],
    [
      '<think>\nCheck the **units** first.\n</think>\n',
      '<think><p>Check the <strong>units</strong> first.</p></think>',
    ],
    ['<think>\n\n# a\n\nb', '<think><h1>a</h1><p>b</p></think>'],
    ['<think>a</think>b\nc', '<think><p>a</p></think><p>b\nc</p>'],
    ['<think>\na\n</think> # b', '<think><p>a</p></think><h1>b</h1>'],
    ['a\n<THINK>\nb\n</Think >\nc', '<p>a</p><think><p>b</p></think><p>c</p>'],
    [
      '<think>\n\n</think>\n<think></think><think>',
      '<think></think><think></think><think></think>',
    ],
    ['<think>\r\n\ta\r\n</think>', '<think><pre><code>a</code></pre></think>'],
    [
      '<tool-call name="a&amp;b" args=\'{"c":">"}\' id="d"/>\n*e*',
      '<tool-call name="a&amp;b" args="{&quot;c&quot;:&quot;>&quot;}"></tool-call><p><em>e</em></p>',
    ],
    ['<my_tag a_b=1>\n*a*\n</my_tag>', '<mark a_b="1"><p><em>a</em></p></mark>'],
    [
      '<think>\n<think>\na\n</think>\nb\n</think>\nc',
      '<think><think><p>a</p></think><p>b</p></think><p>c</p>',
    ],
    [
      '<think>\n  <tool-call>\n    <ref>a</ref>\n  </tool-call>\n</think>',
      '<think><tool-call><ref><p>a</p></ref></tool-call></think>',
    ],
    [
      '<think>\n<tool-call>\n<div><b>a\n</think>\nb',
      '<think><tool-call><div><b>a</b></div></tool-call></think><p>b</p>',
    ],
    [
      '- <think>\n  a\n\n  b\n  </think>\n- c',
      '<ul><li><think><p>a</p><p>b</p></think></li><li><p>c</p></li></ul>',
    ],
    ['> <think>\n> a\nb', '<blockquote><think><p>a</p></think></blockquote><p>b</p>'],
    ['> a\n<think>b</think>', '<blockquote><p>a</p></blockquote><think><p>b</p></think>'],
    ['<think>\n> a\nb</think>c', '<think><blockquote><p>a\nb</p></blockquote></think><p>c</p>'],
    ['[a]\n\n<think>\n[a]: /b\n</think>', '<p><a href="/b">a</a></p><think></think>'],
    ['a\n\n</think>\n**b**', '<p>a</p><p><strong>b</strong></p>'],
    [
      '<div>\n<think>a</think><ref n="1"/>b\n</div>',
      '<div><think>a</think><ref n="1"></ref>b</div>',
    ],
  ])('renders %j', renders);

  it.each([
    '```\n</think>\n```',
    '````\n```\n</think>\n````',
    '- ~~~\n  </think>\n  ~~~',
    '> ```\n> </think>',
    'a `</think>` b',
    'a `` ` </think> `` b',
    'a \\</think> b',
  ])('is not closed by the tag in %j', async (inside) => {
    const [think, after] = (
      await tree(`<think>\n${inside}\n</think>\nz`, extension)
    ).children.filter((node) => node.tagName);
    expect(textOf(think)).toContain('</think>');
    expect(textOf(after)).toBe('z');
  });

  it('loses no text in 3,000 levels', async () => {
    const limits = { nesting: Infinity, delimiters: Infinity };
    const root = await tree('<think>\n§\n'.repeat(3000), extension, { limits });
    expect(textOf(root).split('§')).toHaveLength(3001);
  });
});

describe('within a paragraph', () => {
  it.each([
    ['a <ref n="1">*b*</ref> c', '<p>a <ref n="1"><em>b</em></ref> c</p>'],
    ['a <ref n=1/> b <my_tag\na_b="2"/> c', '<p>a <ref n="1"></ref> b <mark a_b="2"></mark> c</p>'],
    ['<ref>a</ref> says b', '<p><ref>a</ref> says b</p>'],
    ['a\n<ref n="1"/><ref n="2"/> b', '<p>a<ref n="1"></ref><ref n="2"></ref> b</p>'],
    [
      'a <think>b\n\n- c\n\nd</think> e\n\nf',
      '<p>a </p><think><p>b</p><ul><li>c</li></ul><p>d</p></think><p> e</p><p>f</p>',
    ],
    ['a <think>\n\nb\n\n</think>\n\nc', '<p>a </p><think><p>b</p></think><p>c</p>'],
    ['<tool-call\n  name="a">\n\nb\n</tool-call>', '<tool-call name="a"><p>b</p></tool-call>'],
  ])('renders %j', renders);
});

it.each([
  ['<think>\na', true],
  ['<think>\na\n\n', true],
  ['a <think>b', true],
  ['<think>\na\n</think>', undefined],
  ['a <think>b</think>', undefined],
  ['> <think>\n\nb', undefined],
])('says whether %j is still open', async (content, open) => {
  const find = async (extensions) =>
    elements(await tree(content, extensions), ({ tagName }) => tagName === 'think')[0];
  expect((await find([extension, streaming])).data?.open).toBe(open);
  expect((await find(extension)).data?.open).toBeUndefined();
});
