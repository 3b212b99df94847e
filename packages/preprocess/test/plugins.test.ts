import { basename } from 'node:path';
import rehypeShiki from '@shikijs/rehype';
import rehypeKatex from 'rehype-katex';
import rehypeRaw from 'rehype-raw';
import rehypeSlug from 'rehype-slug';
import remarkDirective from 'remark-directive';
import remarkMath from 'remark-math';
import remarkToc from 'remark-toc';
import { alerts } from 'sveltedown/alerts';
import { cjk } from 'sveltedown/cjk';
import { math } from 'sveltedown/math';
import { rawHtml } from 'sveltedown/raw-html';
import { expect, test } from 'vitest';
import { outline, parseHtml, textOf } from '../scripts/compare.ts';
import { html, run, script } from './support.js';

const names = script('let k = 2, list = [1, 2];');
const katex = { remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] };
const shiki = {
  rehypePlugins: [[rehypeShiki, { theme: 'nord', langs: ['js'], tokenizeTimeLimit: 0 }]],
};

const mixed = `${names}## Sum {k}

Text <Badge>*b* {k}</Badge> and <b class={k}>c</b> <i>{k}</i>.

<Card title="{k}">

- {#if k}x{/if}
</Card>

<table><tbody>
{#each list as n}
<tr><td>{n}</td><td>a</td></tr>
{/each}
</tbody></table>

<div>{k} {other}<textarea>{k}</textarea></div>

<svg viewBox="0 0 {k} 1"><linearGradient id="g" /></svg>

| h |
| - |
{#each list as n}
| {n} |
{/each}

:::card[T]
{k}
:::
`;

test.each([
  ['rehype-raw', { rehypePlugins: [rehypeRaw] }],
  ['rehype-slug', { rehypePlugins: [rehypeSlug], headingIds: false }],
  ['remark-toc and remark-directive', { remarkPlugins: [remarkToc, remarkDirective] }],
  ['KaTeX', katex],
  ['Shiki', shiki],
  ['rawHtml()', { extensions: [rawHtml()] }],
  ['math(), alerts() and cjk()', { extensions: [math(), alerts(), cjk()] }],
])('Svelte syntax survives %s', async (_, options) => {
  const [actual, expected] = [await html(mixed, options), await html(mixed)];
  expect(expected).toContain('<td>2</td>');
  expect(outline(parseHtml(actual))).toBe(outline(parseHtml(expected)));
});

test.each([
  ['remark-math with rehype-katex', katex],
  ['math()', { extensions: [math()] }],
])('%s keeps braces and less-than signs', async (_, options) => {
  const page = await run(`${names}$$\n\\frac{1}{k} < 2\n$$\n\n$x_{k}$ {k}`, options);
  const text = textOf(parseHtml(page.html));
  expect(page.html).toContain('class="katex-display"');
  expect(text).toContain('\\frac{1}{k} < 2');
  expect(text).toMatch(/x_\{k\}.* 2$/);
  expect(page.warnings).toEqual([]);
});

test('alerts() and cjk() work around Svelte syntax', async () => {
  const page = await html(`${names}> [!NOTE]\n> **「{k}」**は`, { extensions: [alerts(), cjk()] });
  expect(page).toContain('<strong>「2」</strong>は');
  expect(page).not.toContain('[!NOTE]');
});

test('Shiki highlights, and Pre still gets what the fence said', async () => {
  const text = '```js title=a\nif (k) {\n  `${k}` < 1\n}\n```';
  const page = await run(names + text, shiki);
  expect(page.html).toContain('<span style="color:#81A1C1">if</span>');
  expect(textOf(parseHtml(page.html))).toBe('if (k) {\n  `${k}` < 1\n}');
  expect(page.warnings).toEqual([]);

  const files = {
    'lib/prose/Pre.svelte':
      '<script>let { lang, meta, code, props, children } = $props();</script>{lang} {meta.title} {code.length}<pre {...props}>{@render children()}</pre>',
  };
  const wrapped = await html(names + text, { ...shiki, files });
  expect(wrapped).toContain('<pre class="shiki nord"');
  expect(textOf(parseHtml(wrapped))).toBe('js a 23if (k) {\n  `${k}` < 1\n}');
});

test('remark-toc links to headings that hold expressions', async () => {
  const page = await run(`${names}## Contents\n\n## Step {k} of {n}`, {
    remarkPlugins: [remarkToc],
  });
  expect(page.html).toContain(`<a href="#${page.headings[1].id}">Step 2 of {n}</a>`);
});

test('with rehype-raw, plugins see plain HTML', async () => {
  const page = await run(`${names}<h2>Raw {k}</h2>`, { rehypePlugins: [rehypeRaw, rehypeSlug] });
  expect(page.html).toBe('<h2 id="raw-">Raw 2</h2>');
});

test('async plugins get their own file, also when files overlap, and may add metadata', async () => {
  const plugin = () => async (tree, file) => {
    await new Promise((resolve) => setImmediate(resolve));
    file.data.fm = {
      ...file.data.matter,
      name: basename(file.path),
      starts: String(file).slice(0, 3),
    };
  };
  const pages = await Promise.all(
    [1, 2, 3].map((n) =>
      run(`---\nn: ${n}\n---\n{n} {late}\n\n${script(`let late = ${n}`)}`, {
        remarkPlugins: [plugin],
      }),
    ),
  );
  expect(pages.map((page) => page.html)).toEqual(['<p>1 1</p>', '<p>2 2</p>', '<p>3 3</p>']);
  expect(pages[1].metadata).toEqual({ n: 2, name: 'page.md', starts: '---' });
});

test('a plugin may add Svelte markup and a script, in any order', async () => {
  const plugin = () => (tree) => {
    tree.children.push(
      { type: 'html', value: '<Own n={k} /><pre>{k}</pre>{@html `<i>{k}</i>`}' },
      { type: 'html', value: '<script>import Own from "./lib/Show.svelte";</script>' },
    );
  };
  expect(await html(names, { remarkPlugins: [plugin] })).toBe(
    '<output>{"n":2}</output><pre>{k}</pre><i>{k}</i>',
  );
});

test("a plugin's own handling of a container wins", async () => {
  const plugin = () => (tree) => void (tree.children[0].data = { hName: 'aside' });
  expect(await html(':::card\nx\n:::', { remarkPlugins: [plugin] })).toBe(
    '<aside><p>x</p></aside>',
  );
});

test('a plugin is set up once for all files', async () => {
  let count = 0;
  const options = { remarkPlugins: [() => void count++] };
  for (const text of ['a', '{1 + 1}', '# c']) await run(text, options);
  expect(count).toBe(1);
});
