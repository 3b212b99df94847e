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
    [
      '<div>\n\n    <a href={url}>a</a>\n\n</div>\n\n<script>const url = "/a";</script>',
      '<div><p><a href="/a">a</a></p></div>',
    ],
    ['<div>\n\n    {#each [1] as n}<hr id={n}>{/each}\n\n</div>', '<div><hr id="1"/></div>'],
    ['<svg>\n\n    <g></g>\n\n</svg>', '<svg><g></g></svg>'],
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

  test.each([
    '<dependency>\n  <id>a</id>\n</dependency>',
    '<html>\n<body>a</body>\n</html>',
    '<link rel="stylesheet" href="a.css">',
    '<!-- index.html -->\n<script src="a.js"></script>',
    '<svelte:head><title>a</title></svelte:head>',
    '{#if user}\n  <p>a</p>\n{/if}',
    '<ul>\n\n  {#each items as item}<li>a</li>{/each}\n</ul>',
    '<input bind:value={name}>',
    '{@html post}',
    '{:else}',
    '</div>',
  ])('and the sample %j, which could not work in the page, stays one', async (sample) => {
    const indented = sample.replace(/^(?=.)/gm, '    ');
    expect(await html(`<details>\n\n${indented}\n\n</details>`)).toBe(
      `<details><pre><code>${sample.replaceAll('<', '&lt;')}\n</code></pre></details>`,
    );
  });
});

test('blank lines in a drawing make no paragraphs, which would end it', async () => {
  const text = '<svg>\n\n<g></g>\n\n<foreignObject>\n\na\n\n</foreignObject>\n\n</svg>';
  expect(await html(text)).toBe('<svg><g></g><foreignObject><p>a</p></foreignObject></svg>');
});

test('a page that switches runes off can have a layout', async () => {
  const layout = (root) => join(root, 'lib/Badge.svelte');
  const text = '<svelte:options runes={false} />\n\na';
  expect(await html(text, { layout })).toBe('<mark><p>a</p></mark>');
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
