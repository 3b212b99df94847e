import { join } from 'node:path';
import rehypeRaw from 'rehype-raw';
import { describe, expect, test } from 'vitest';
import { componentTag, markdown } from '../src/index.js';
import { html, project, run } from './support.js';

describe('indented markup in an open tag is no code block', () => {
  test.each([
    ['<div>\n\n    <b>a</b>\n\n</div>', '<div><p><b>a</b></p></div>'],
    ['<div>\n\n\t<Badge>a</Badge>\n\n</div>', '<div><mark>a</mark></div>'],
    ['<div>\n<p>a</p>\n\n    <p>b</p>\n</div>', '<div><p>a</p> <p>b</p></div>'],
    [
      '<div>\n\n    <section>\n\n        *a*\n\n    </section>\n\n</div>',
      '<div><section><p><em>a</em></p></section></div>',
    ],
    ['<div>\n\n    {#if true}\n    a\n    {/if}\n\n</div>', '<div><p>a</p></div>'],
    ['<Card>\n\na\n\n    </Card>', '<section><p>a</p></section>'],
    ['<Card>a\n\n    <b>b</b>\n\n</Card>', '<section><p>a</p> <p><b>b</b></p></section>'],
    ['> <div>\n>\n>     <hr>\n>\n> </div>', '<blockquote><div><hr/></div></blockquote>'],
  ])('%j', async (text, expected) => expect(await html(text)).toBe(expected));

  test.each([
    ['<div>\n\n    a\n    <b>\n\n    <i>\n\n</div>', 'a\n&lt;b>\n\n&lt;i>\n'],
    ['<div>\n\n    <file> is a path\n\n</div>', '&lt;file> is a path\n'],
    ['<div>\n\na\n\n</div>\n\n    <b>b</b>', '&lt;b>b&lt;/b>\n'],
    ['<div>\n\n    <script>a</script>\n\n</div>', '&lt;script>a&lt;/script>\n'],
    ['- <div>\n\n      a\n\n  </div>', 'a\n'],
  ])('but %j still holds one', async (text, code) => {
    expect(await html(text)).toContain(`<pre><code>${code}</code></pre>`);
  });
});

describe('a component that the file does not have', () => {
  test.each([
    ['a\n\n<Chart data={n} />', '3:1: <Chart>'],
    ['a <Chart /> b', '1:3: <Chart>'],
    ['<Tabs.Item>\n\na\n\n</Tabs.Item>', '1:1: <Tabs.Item>'],
    ['<div>\n  <Chart kind="bar">\n</div>', '2:3: <Chart>'],
    ['| a |\n| - |\n| <Chart {n} /> |', '3:3: <Chart>'],
    ['<Chart\n  data={[1, 2]}\n/>', '1:1: <Chart>'],
    ['<Chart /> at https://a.test or a@b.test', '1:1: <Chart>'],
  ])('gets a warning in %j', async (text, start) => {
    expect((await run(text)).warned).toEqual([
      expect.stringContaining(`page.md:${start} shows as text`),
    ]);
  });

  test.each([
    'List<T>, Map<K, V> and <Your name>',
    '`<Chart />` \\<Chart /> <!-- <Chart /> --> <BR/> <Badge />\n\n```\n<Chart />\n```',
    '<Chart />\n\n<script>import Chart from "./lib/Badge.svelte";</script>',
    '{#each [Badge] as Item}<Item />{/each}',
    '---\nsvelte: false\n---\n<Chart />',
  ])('gets none in %j', async (text) => expect((await run(text)).warned).toEqual([]));
});

test("mdsvex's layout `_` is the fallback, after a layout named like a folder", async () => {
  const root = project({ 'Blog.svelte': '', 'Page.svelte': '' });
  const layout = { blog: join(root, 'Blog.svelte'), _: join(root, 'Page.svelte') };
  const layoutOf = async (path, content = 'a') => {
    const { code } = await markdown({ layout }).markup({ content, filename: join(root, path) });
    return /(\w+)\.svelte/.exec(code)?.[1];
  };
  expect(await layoutOf('blogs/a.md')).toBe('Page');
  expect(await layoutOf('blog/2026/a.md')).toBe('Blog');
  expect(await layoutOf('a.md', '---\nlayout: blog\n---')).toBe('Blog');
  expect(await layoutOf('blog/a.md', '---\nlayout: false\n---')).toBe(undefined);
});

test("plugins read a component's name and static attributes, also after rehype-raw", async () => {
  const collect = (found) => () => (tree, file) => {
    const visit = (node) => [componentTag(node, file) ?? [], node.children?.map(visit) ?? []];
    found.push(...visit(tree).flat(Infinity));
  };
  const [inMdast, inHast] = [[], []];
  await run('<Card title="A &amp; {b}" wide n={1} m="{1 + 1}">\n\n{1 + 1} <Badge />\n\n</Card>', {
    remarkPlugins: [collect(inMdast)],
    rehypePlugins: [rehypeRaw, collect(inHast)],
  });
  expect(inMdast).toEqual([
    { name: 'Card', role: 'open', attributes: { title: 'A & {b}', wide: true } },
    { name: 'Badge', role: 'whole', attributes: {} },
    { name: 'Card', role: 'close', attributes: {} },
  ]);
  expect(inHast).toEqual(inMdast);
});
