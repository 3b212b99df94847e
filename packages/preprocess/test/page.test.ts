import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { markdown } from '../src/index.js';
import { html, run, script } from './support.js';

describe('metadata', () => {
  test('takes any key and any value', async () => {
    const yaml =
      'class: a\n"og:title": "</script> {x}"\nkebab-key: [1, .inf]\n__proto__: { a: 1 }\nmetadata: m\n' +
      'state: s\ndate: 2024-01-02\n1: one\nbase: &b { x: 1 }\ncopy: { <<: *b }\nnone:';
    const page = await run(
      `---\n${yaml}\n---\n${script('let n = $state(1);')}{n} {metadata.state}`,
    );
    expect(Object.entries(page.metadata)).toEqual([
      ['1', 'one'],
      ['class', 'a'],
      ['og:title', '</script> {x}'],
      ['kebab-key', [1, Infinity]],
      ['__proto__', { a: 1 }],
      ['metadata', 'm'],
      ['state', 's'],
      ['date', '2024-01-02'],
      ['base', { x: 1 }],
      ['copy', { x: 1 }],
      ['none', null],
    ]);
    expect(page.html).toBe('<p>1 s</p>');
  });

  test('is empty without front matter, and rules stay rules', async () => {
    expect((await run('---\n---\nText')).metadata).toEqual({});
    const page = await run('---\nTitle\n---\nText');
    expect(page.metadata).toEqual({});
    expect(page.html).toBe('<hr/> <h2 id="title">Title</h2> <p>Text</p>');
  });

  test("lends its keys to the markup, below the file's own names", async () => {
    const text = `---\na: 1\nb: 2\n---\n${script('let b = 3, headings = 4;')}{a} {b} {headings}`;
    expect(await run(text)).toMatchObject({ html: '<p>1 3 4</p>', headings: [] });
  });
});

test('headings lists depth, text and id', async () => {
  const text =
    '---\ntitle: My Post\n---\n# {title}\n\n## A `b`[^1]\n\n> ### A b\n\n## GET /{id}\n\n[^1]: Note';
  const page = await run(text);
  expect(page.headings).toEqual([
    { depth: 1, text: 'My Post', id: 'my-post' },
    { depth: 2, text: 'A b', id: 'a-b1' },
    { depth: 3, text: 'A b', id: 'a-b' },
    { depth: 2, text: 'GET /{id}', id: 'get-id' },
  ]);
  expect(page.html).toContain('<h1 id="my-post">My Post</h1>');
  expect((await run('# A', { headingIds: false })).headings).toEqual([
    { depth: 1, text: 'A', id: '' },
  ]);
});

describe('layout', () => {
  const files = {
    'Layout.svelte':
      '<script>let { children, metadata, headings, ...rest } = $props();</script>' +
      '<main title="{Object.entries(rest).sort()} {Object.keys(metadata)} {headings.length}">{@render children()}</main>',
    'Other.svelte':
      '<script>let { children } = $props();</script><aside>{@render children()}</aside>',
  };
  const layout = (root) => join(root, 'Layout.svelte');
  const props = { city: 'Oslo', n: 1 };

  test.each([
    ['takes some props', 'let { city } = $props();', '{city}'],
    ['renames one, after a comma', 'let { city: c = "?", /* x */ } = $props();', '{c}'],
    ['binds one', 'let { city = $bindable() } = $props();', '{city}'],
    ['takes the rest', 'let { n, ...rest } = $props();', '{rest.city}'],
    ['takes all', 'const all = $props();', '{all.city}'],
    ['has other runes', 'let city = $state("Oslo");', '{city}'],
    ['has no script', '', 'Oslo'],
  ])('gets metadata and props when the page %s', async (_, code, city) => {
    const text = `---\nk: v\n---\n${code && script(code)}# Weather in ${city}`;
    expect(await html(text, { files, layout, props, runes: true })).toMatch(
      /^<main title="city,Oslo,k,v,n,1 k 1"><h1 id="[\w-]+">Weather in Oslo<\/h1><\/main>$/,
    );
  });

  test.each([
    'export let city;',
    'let city = "Oslo"; const go = () => (city += "!");',
    '$: city = "Oslo";',
  ])('leaves a page with `%s` in legacy mode', async (code) => {
    const page = await run(`${script(code)}{city}`, { files, layout, props });
    expect(page.html).toBe('<main title="city,Oslo,n,1  0"><p>Oslo</p></main>');
    expect(page.code).not.toContain('$props()');
  });

  test('is chosen by name, by path or not at all', async () => {
    const named = (root) => ({ default: layout(root), other: join(root, 'Other.svelte') });
    const choose = (value) => html(`---\nlayout: ${value}\n---\nx`, { files, layout: named });
    expect(await choose('other')).toBe('<aside><p>x</p></aside>');
    expect(await choose('./Other.svelte')).toBe('<aside><p>x</p></aside>');
    expect(await choose('false')).toBe('<p>x</p>');
    expect(await html('', { files, layout: named })).toBe('<main title="  0"></main>');
  });

  test('leaves top-level tags and snippets at the top level', async () => {
    const text =
      '<script module>export { hi };</script>\n\nx\n\n<svelte:head><title>T</title></svelte:head>\n' +
      '<svelte:window onclick={() => {}} />\n\n{#snippet hi()}Hi{/snippet}';
    const page = await run(text, { files, layout });
    expect(page).toMatchObject({
      head: '<title>T</title>',
      html: '<main title="  0"><p>x</p></main>',
    });
    expect(page.hi).toBeTypeOf('function');
  });
});

describe('prose components', () => {
  const files = {
    'lib/prose/A.svelte':
      '<script>let { tagName, props, children } = $props();</script><a {...props} rel={tagName}>{@render children()}</a>',
    'lib/prose/H1.svelte': '<script>let { node } = $props();</script>{JSON.stringify(node)}',
    'lib/prose/Img.svelte':
      '<script>let { props, children } = $props();</script><img {...props} title={typeof children}>',
    'lib/prose/Pre.svelte':
      '<script>let { lang, code, meta, children } = $props();</script><pre title={[lang, code, Object.entries(meta)]}>{@render children()}</pre>',
  };

  test('get tagName, props and children', async () => {
    expect(await html('[*a*](/x "t") [](/y) ![b](/i.png) <a href="/z">c</a>', { files })).toBe(
      '<p><a href="/x" title="t" rel="a"><em>a</em></a> <a href="/y" rel="a"></a> ' +
        '<img src="/i.png" alt="b" title="undefined" onload="this.__e=event" onerror="this.__e=event"/> <a href="/z">c</a></p>',
    );
  });

  test('get node only if they ask for it', async () => {
    const page = await run('# Hi\n\n[a](/x)', { files });
    expect(JSON.parse(page.html.split(' <p>')[0])).toEqual({
      type: 'element',
      tagName: 'h1',
      properties: { id: 'hi' },
      children: [{ type: 'text', value: 'Hi' }],
    });
    expect(page.code.match(/ node=/g)).toHaveLength(1);
    expect(page.dependencies).toHaveLength(2);
  });

  test('Pre gets lang, code and meta, and its children keep their white space', async () => {
    expect(await html('```js title="a b" wrap\n  {x}\n\n```', { files })).toBe(
      '<pre title="js,  {x}\n,title,a b,wrap,true"><code class="language-js">  {x}\n\n</code></pre>',
    );
  });
});

describe('svelte: false', () => {
  const text =
    '{metadata} {#if a} <b title="{1 + 1}">x</b>\n\n<script>go({})</script>\n\n:::card\n:::';
  const expected =
    '<p>{metadata} {#if a} <b title="{1 + 1}">x</b></p> <script>go({})</script> <p>:::card\n:::</p>';

  test('as an option or in front matter reads plain markdown', async () => {
    expect(await html(text, { svelte: false })).toBe(expected);
    expect(await html(`---\nsvelte: false\n---\n${text}`)).toBe(expected);
  });

  test('gives way to front matter', async () => {
    expect(await html('---\nsvelte: true\n---\n{1 + 1}', { svelte: false })).toBe('<p>2</p>');
  });
});

describe('options', () => {
  test('other files are left alone', async () => {
    const file = (filename) => ({ content: '# a', filename });
    expect(await markdown().markup(file('a.svelte'))).toBeUndefined();
    const { code } = await markdown({ fileExtensions: ['.svx'] }).markup(file('A.SVX'));
    expect(code).toContain('<h1 id="a">a</h1>');
  });

  test("mdsvex's are refused by name", () => {
    expect(() => markdown({ highlight: false })).toThrow('there is no option "highlight"');
    expect(() => markdown({ extensions: ['.svx'] })).toThrow('Put file endings in fileExtensions');
  });
});
