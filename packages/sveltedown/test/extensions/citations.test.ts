import rehypeKatex from 'rehype-katex';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import remarkMath from 'remark-math';
import { render } from 'svelte/server';
import { describe, expect, it } from 'vitest';
import { allowUrls } from '../../src/core.js';
import { citations } from '../../src/extensions/citations/index.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { Markdown } from '../../src/index.js';
import { spell } from './prose-support.js';
import { elements, html, tree } from './syntax-support.js';

const sources = [1, 2, 3].map((n) => ({ title: `T${n}`, url: `https://example.com/${n}` }));
const shown = async (content, options = {}, extensions = [citations({ sources })]) =>
  spell(await tree(content, extensions, options));

it.each([
  ['Bees dance [1].', 'Bees dance ‹1›.'],
  ['Bees[1][2] hum [1, 3] and [2,3].', 'Bees‹1›‹2› hum ‹1›‹3› and ‹2›‹3›.'],
  ['蜜蜂【1】【2，3】【1、2】。', '蜜蜂‹1›‹2›‹3›‹1›‹2›。'],
  ['All [1-3], or [1–2, 2]', 'All ‹1›‹2›‹3›, or ‹1›‹2›'],
  ['# A [1]\n\n- **b [2]**\n\n| [3] |\n| - |', 'A ‹1›b ‹2›‹3›'],
  ['Not [4], but [1][9]', 'Not [4], but ‹1›[9]'],
])('finds the markers of %j', async (content, expected) => {
  expect(await shown(content)).toBe(expected);
});

it.each([
  '[0]',
  '[0, 1]',
  '[1, 100]',
  '[01]',
  '[1-9]',
  '[3-1]',
  '[1.5]',
  '[1】',
  '[1,]',
  '[a]',
  '【1',
])('leaves %j as typed', async (content) => expect(await shown(content)).toBe(content));

describe('it leaves code, formulas and links alone', () => {
  const count = async (...given) => (await shown(...given)).split('‹').length - 1;
  const content = '`a[1]` $b[1]$ [c [1]](/c) [1](/d) [2] [3]\n\n```\n[1]\n```\n\n[2]: /e';
  const markup = '<code>[1]</code> <a href="/a">[1]</a> <kbd>[1]</kbd>\n\n<div>[2]</div>';

  it('in any order of extensions', async () => {
    const extensions = [citations({ sources }), math(), rawHtml()];
    for (const order of [extensions, extensions.toReversed()]) {
      expect(await count(content, {}, order)).toBe(1);
      expect(await count(markup, {}, order)).toBe(1);
    }
  });

  it('with plugins from npm, a sanitiser among them', async () => {
    const rehypePlugins = [rehypeRaw, rehypeSanitize, rehypeKatex];
    expect(await count(content, { remarkPlugins: [remarkMath], rehypePlugins })).toBe(1);
    expect(await count(markup, { rehypePlugins })).toBe(1);
  });
});

it('passes the URLs of sources through urlTransform, as links', async () => {
  const extension = citations({
    sources: ['javascript:alert(1)', 'https://example.com/a', 'https://example.org/b'],
  });
  async function urls(options) {
    const all = elements(await tree('[1][2][3]', extension, options));
    return [...new Set(all.flatMap(({ properties }) => properties.href ?? properties.cite ?? []))];
  }
  expect(await urls()).toEqual(['https://example.com/a', 'https://example.org/b']);
  const urlTransform = allowUrls({ links: ['https://example.com'], images: [] });
  expect(await urls({ urlTransform })).toEqual(['https://example.com/a']);
});

it('writes a link that reads [1] in toHtml, and a chip on the server', async () => {
  const extensions = [citations({ sources: () => [{ ...sources[0], excerpt: '<b>' }] })];
  const written = await html('a [1]', extensions);
  expect(written).toContain('<citation class="sveltedown-citation" number="1" title="T1"');
  expect(written).toContain('<a href="https://example.com/1" aria-label="[1] T1">');

  const { body } = render(Markdown, { props: { content: 'a [1].', extensions } });
  expect(body).toMatch(/<span class="sveltedown-citation .*href="https:\/\/example.com\/1"/);
  expect(body.replace(/<[^>]*>/g, '')).toBe('a [1].');
});

it('takes gaps, missing fields and no list at all', async () => {
  const some = citations({ sources: [null, { title: null, url: '/a', id: 7 }] });
  expect(await shown('[1][2]', {}, [some])).toBe('[1]‹2›');
  for (const none of [undefined, null, () => undefined]) {
    expect(await shown('[1]', {}, [citations({ sources: none })])).toBe('[1]');
  }
});

it.each([
  [{ source: [] }, 'source is not an option'],
  [{ sources: {} }, 'sources must be a list'],
  [{ sources: async () => [] }, 'must give a list'],
  [{ sources: [1] }, 'sources[0] must be a URL or'],
  [{ sources: [{ title: 1 }] }, 'sources[0].title must be a string'],
])('names the fault in %j', async (options, message) => {
  await expect(async () => html('a', citations(options))).rejects.toThrow(message);
});
