import remarkGfm from 'remark-gfm';
import { describe, expect, it } from 'vitest';
import { cjk } from '../../src/extensions/cjk/index.js';
import { elements, html, textOf, tree } from './syntax-support.js';

async function links(content, options) {
  const root = await tree(content, cjk(), options);
  expect(textOf(root)).toBe(content);
  return elements(root, ({ tagName }) => tagName === 'a').map((a) => decodeURI(a.properties.href));
}

describe('emphasis', () => {
  it.each([
    [
      '**今日は休みです。**明日来てください。',
      '<strong>今日は休みです。</strong>明日来てください。',
    ],
    ['这是**“重点”**内容', '这是<strong>“重点”</strong>内容'],
    ['*강조(예시)*는', '<em>강조(예시)</em>는'],
    ['~~旧的。~~新的', '<del>旧的。</del>新的'],
    ['**a~~旧。~~新。**后', '<strong>a<del>旧。</del>新。</strong>后'],
    ['步行10~15分钟，骑车3~5分钟。', '步行10~15分钟，骑车3~5分钟。'],
  ])('reads %s', async (content, expected) => {
    expect(await html(content, cjk())).toBe(`<p>${expected}</p>`);
  });

  it('follows the gfm option', async () => {
    const content = '~a~ ~~旧。~~新 https://example.com';
    expect(await html(content, cjk(), { gfm: false })).toBe(`<p>${content}</p>`);
    expect(await html(content, cjk(), { gfm: { singleTilde: true } })).toContain(
      '<del>a</del> <del>旧。</del>',
    );
  });
});

describe('bare links', () => {
  it.each([
    [
      '地图见 https://example.com/map，时刻表见https://example.com/bus。',
      ['https://example.com/map', 'https://example.com/bus'],
    ],
    [
      '（https://example.com/a）和「http://example.com/b?c=1」',
      ['https://example.com/a', 'http://example.com/b?c=1'],
    ],
    [
      '见www.example.com/a、www.example.org。',
      ['http://www.example.com/a', 'http://www.example.org'],
    ],
    ['访问https://example.com获取', ['https://example.com']],
    ['见 https://example.com/a.。', ['https://example.com/a']],
    [
      'https://ja.wikipedia.org/wiki/佐々木・Java言語。次',
      ['https://ja.wikipedia.org/wiki/佐々木・Java言語'],
    ],
    ['https://例え.jp/a！', ['https://例え.jp/a']],
    ['[见 https://example.com/a，后', ['https://example.com/a']],
    ['写信给a@example.com。', ['mailto:a@example.com']],
  ])('ends them in %s', async (content, expected) => {
    expect(await links(content)).toEqual(expected);
    expect(await links(content, { remarkPlugins: [remarkGfm] })).toEqual(expected);
  });

  it('closes emphasis around one', async () => {
    expect(await html('**https://example.com/a**，后', cjk())).toBe(
      '<p><strong><a href="https://example.com/a">https://example.com/a</a></strong>，后</p>',
    );
  });
});

it.each([
  '**a.**b *c* __d__ e_f_g ***h*** ~~i~~ ~j~ **k*',
  'www.example.com/a_(b)). https://example.com/?a=1&amp; x.www.example.com https://a_b.c_d',
  '<https://example.com/a，b> [a](https://example.com/a，b) `https://example.com，`',
])('is GFM for %s', async (content) => {
  expect(await html(content, cjk())).toBe(await html(content, []));
});

it('lets each block of mixed scripts have its own direction', async () => {
  const content = 'صباح الخير يا أصدقاء.\n\nGood morning.\n\n```sh\nls -a\n```\n';
  const { children } = await tree(content, cjk(), { dir: true });
  expect(children.flatMap((node) => node.properties?.dir ?? [])).toEqual(['auto', 'auto', 'ltr']);
});
