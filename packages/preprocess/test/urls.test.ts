import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import rehypeRaw from 'rehype-raw';
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { markdown } from '../src/index.js';
import { html, project, run, script, write } from './support.js';

const names = 'cat.png|my cat.png|kätzchen.png|猫.png|100%.png|a%20b.png|a&b.png|img/dog.JPG';
const files = Object.fromEntries(
  [...names.split('|'), 'a#b.png', 'clip.mp4', 'paper.pdf', 'secret.ts', 'second.md'].map(
    (name) => [name, ''],
  ),
);
const withImg = {
  ...files,
  'lib/prose/Img.svelte':
    '<script>let { props, node } = $props();</script><img {...props} data-node={node.properties.src} />',
};
const urls = (page) => [...page.matchAll(/ (?:src|srcset|poster|href)="(.*?)"/g)].map((m) => m[1]);
const urlsOf = async (text, options) => urls(await html(text, { files, ...options }));

describe('files beside the page', () => {
  test.each([
    ['![a](cat.png)', 'cat.png'],
    ['![a](./img/../cat.png "Title")', 'cat.png'],
    ['![a][ref]\n\n[ref]: ./cat.png', 'cat.png'],
    ['![a](<my cat.png>)', 'my cat.png'],
    ['![a](my%20cat.png)', 'my cat.png'],
    ['![a](kätzchen.png)', 'kätzchen.png'],
    ['![a](ka\u0308tzchen.png)', 'kätzchen.png'],
    ['![a](猫.png)', '猫.png'],
    ['![a](100%.png)', '100%.png'],
    ['![a](a%20b.png)', 'a%20b.png'],
    ['![a](img/dog.JPG)', 'dog.JPG'],
    ['![a](cat.png?raw=true#dark)', 'cat.png#dark'],
    ['[a](paper.pdf#page=2)', 'paper.pdf#page=2'],
    ['<img alt="" src="my cat.png">', 'my cat.png'],
    ['<IMG alt="" SRC=cat.png>', 'cat.png'],
    ['A <img alt="" src=\'a&amp;b.png\'> b', 'a&amp;b.png'],
    ['<img alt="" width={1 + 1} src="cat.png" />', 'cat.png'],
    ['<audio>\n<source src="clip.mp4#t=5">\n</audio>', 'clip.mp4#t=5'],
    ['---\ncover: ./cat.png\n---\n![a]({cover})', 'cat.png'],
    ['---\nslug: cat\n---\n![a](./{slug}.png)', 'cat.png'],
    ['---\ncover: cat.png\n---\n<img alt="" src={metadata.cover} />', 'cat.png'],
    ['---\nsvelte: false\n---\n<img alt="" src="cat.png">', 'cat.png'],
  ])('imports %j', async (text, name) => {
    const page = await run(text, { files });
    expect([urls(page.html), page.warned]).toEqual([[`/built/${name}`], []]);
  });

  test.each([[[]], [[rehypeRaw]]])('reads srcset and poster, with %j', async (rehypePlugins) => {
    const text =
      '<video poster="cat.png" src="clip.mp4"></video>\n\n<img alt="" srcset="cat.png, /a,b.png 2x,my%20cat.png 3x">';
    expect(await urlsOf(text, { rehypePlugins })).toEqual([
      '/built/cat.png',
      '/built/clip.mp4',
      '/built/cat.png, /a,b.png 2x, /built/my cat.png 3x',
    ]);
  });

  test('imports a file once, and depends on it', async () => {
    const page = await run('![a](cat.png) ![b](./cat.png) [c](cat.png)', { files });
    expect(page.code.match(/cat\.png/g)).toHaveLength(1);
    expect(page.dependencies).toEqual([join(page.root, 'cat.png')]);
  });

  test('leaves other URLs, source files, props and code as typed', async () => {
    const typed = ['/cat.png', '//a.test/cat.png', 'https://a.test/cat.png', 'no.png', 'img', '#a'];
    const text = `${typed.map((url) => `![a](${url})`).join(' ')} [a](./secret.ts) [b](../next)`;
    const page = await run(`${text}\n\n<Show src="cat.png" /> \`![a](cat.png)\``, { files });
    expect(urls(page.html)).toEqual([...typed, './secret.ts', '../next']);
    expect([page.html.includes('/built'), page.warned]).toEqual([false, []]);
  });

  test('warns of a missing file where its URL stands', async () => {
    const text =
      '![a](./no.png)\n\n<div>\n<img alt="" src="../none.png">\n</div>\n\n![b][ref] ![c](a%23b.png)\n\n[ref]: <./no 2.png>';
    const page = await run(text, { files });
    expect(urls(page.html)).toEqual(['./no.png', '../none.png', './no%202.png', 'a%23b.png']);
    expect(page.warned).toEqual([
      'page.md:1:6: "./no.png" does not exist: there is no file no.png.',
      expect.stringContaining('page.md:4:18: "../none.png" does not exist'),
      'page.md:7:16: Vite cannot import "a#b.png". Take the ? or # out of its name.',
      expect.stringContaining('page.md:9:9: "./no 2.png" does not exist'),
    ]);
  });

  test('gives prose/Img.svelte the URL, from markdown and from plain HTML', async () => {
    const text = [
      '![a](cat.png)',
      '<img src="cat.png" alt="b &amp; c" class="wide">',
      '<img src="/cat.png" alt="">',
      '<picture><img src="cat.png" alt=""></picture>',
    ];
    const page = await html(text.join('\n\n'), { files: withImg });
    expect(page.replace(/ on\w+=".*?"/g, '').match(/<img.*?>/g)).toEqual([
      '<img src="/built/cat.png" alt="a" data-node="/built/cat.png"/>',
      '<img src="/built/cat.png" alt="b &amp; c" class="wide" data-node="/built/cat.png"/>',
      '<img src="/cat.png" alt=""/>',
      '<img src="/built/cat.png" alt=""/>',
    ]);
  });

  test('leaves a picture in the slot that it names', async () => {
    const slotted = { ...withImg, 'lib/Hero.svelte': '<header><slot name="top" /></header>' };
    const text = '<Hero><img slot="top" src="cat.png" alt=""></Hero>';
    expect(await html(text, { files: slotted })).toMatch(
      /^<header><img .*\/built\/cat.*<\/header>$/,
    );
  });

  test('compiles again when a file comes or goes, and warns once for both sides', async () => {
    const root = project();
    const warned = [];
    const { markup } = markdown({ onwarn: ({ code, line }) => warned.push([code, line]) });
    const input = { content: '![a](./cat.png)', filename: join(root, 'page.md') };
    const imports = async () => /import \w+ from "\.\/cat/.test((await markup(input)).code);
    expect([await imports(), await imports()]).toEqual([false, false]);
    expect(warned).toEqual([['missing-file', 1]]);
    write(root, { 'cat.png': '' });
    expect(await imports()).toBe(true);
    rmSync(join(root, 'cat.png'));
    expect(await imports()).toBe(false);
  });
});

describe('links', () => {
  const resolveLink = (file) => `/blog/${basename(file, '.md')}`;

  test('asks resolveLink, and keeps the query and the hash', async () => {
    const text = '[a](./second.md#part) [b][c] <a href="second.md">d</a>\n\n[c]: second.md?x=1';
    expect(await urlsOf(text, { resolveLink })).toEqual([
      '/blog/second#part',
      '/blog/second?x=1',
      '/blog/second',
    ]);
  });

  test('reports a file that is missing or has no known URL', async () => {
    const page = await run('[a](third.md)\n[b](./second.md) [c](https://a.test/b.md)', { files });
    expect(urls(page.html)).toEqual(['third.md', './second.md', 'https://a.test/b.md']);
    expect(page.warned).toEqual([
      expect.stringContaining('page.md:1:5: "third.md" does not exist'),
      expect.stringMatching(/^page.md:2:5: The URL of "\.\/second.md" is not known.*resolveLink/),
    ]);
  });

  test('names the line when resolveLink fails', async () => {
    await expect(urlsOf('\n[a](second.md)', { resolveLink: async () => '/a' })).rejects.toThrow(
      'page.md:2:5: resolveLink must return a string or undefined, not [object Promise].',
    );
  });

  test.each([
    ['a/+page.md', '../+page.md', '("/")'],
    ['a/+page.md', '../(blog)/b/(x)/+page@.md', '("/b")'],
    ['a/+page.md', '../über uns/+page.svelte', '("/%C3%BCber%20uns")'],
    ['a/+page.md', '../[[lang]]/b/+page.md', '("/b")'],
    ['[lang=x]/a/+page.md', '../b/+page.md', '("/[lang=x]/b", sveltedown_page.params)'],
    ['a/+page.md', '../[slug]/+page.md', undefined],
  ])('from the route %s, resolves %s', async (from, to, call) => {
    const filename = join(project(), 'src/routes', from);
    write(join(filename, '..'), { [to]: '' });
    const { code } = await markdown({ onwarn() {} }).markup({ content: `[a](<${to}>)`, filename });
    expect(/href=\{sveltedown_resolve(.*?)\}/.exec(code)?.[1]).toBe(call);
  });

  test.each([
    ['2.11.1', 'resolveRoute', '$app/stores'],
    ['2.25.2', 'resolveRoute', '$app/state'],
    ['2.26.0', 'resolve', '$app/state'],
    ['3.0.0', 'resolve', '$app/state'],
  ])('imports only what SvelteKit %s has', async (version, resolve, pageModule) => {
    const root = project({
      'node_modules/@sveltejs/kit/package.json': JSON.stringify({ version }),
      'src/routes/[lang]/b/+page.md': '',
    });
    const filename = join(root, 'src/routes/[lang]/+page.md');
    const { code } = await markdown().markup({ content: '[a](b/+page.md)', filename });
    const { js } = compile(code, { generate: 'server', runes: true });
    expect(js.code).toContain(`import { ${resolve} as sveltedown_resolve } from '$app/paths'`);
    expect(js.code).toContain(`import { page as sveltedown_page } from '${pageModule}'`);
    expect(js.code.includes('store_get')).toBe(pageModule === '$app/stores');
  });
});

describe('names in URLs', () => {
  const declared = script("const base = '/app', none = null, to = (path) => base + path;");

  test.each([
    ['[a]({base}/x%20y?q={base}#z)', ['/app/x%20y?q=/app#z']],
    ['![a]({base})', ['/app']],
    ['[a][b]\n\n[b]: {base}/x', ['/app/x']],
    ["[a]({to('/é')})", ['/app/é']],
    ['[a](<{`${base}/x`}/y>)', ['/app/x/y']],
    ['[a]({none}/x)', ['/x']],
    ['{#each [1, 2] as n}\n- [a](/p/{n})\n{/each}\n\n[b](/{n})', ['/p/1', '/p/2', '/%7Bn%7D']],
    ['[a](/users/{id}/{base})', ['/users/%7Bid%7D//app']],
    ['[a](/\\{base}) [b](/%7Bbase%7D) [c](/{base})', ['/%7Bbase%7D', '/%7Bbase%7D', '//app']],
    ['[a](/{{base}}) [b](/{1+1})', ['/%7B%7Bbase%7D%7D', '/%7B1+1%7D']],
    [
      '[a](/?q=up{base="api"}&r={base=~"a"})',
      ['/?q=up%7Bbase=%22api%22%7D&amp;r=%7Bbase=~%22a%22%7D'],
    ],
    [
      '![a](/tex?\\frac{base}{2}) ![b](/tex?x^{base})',
      ['/tex?%5Cfrac%7Bbase%7D%7B2%7D', '/tex?x%5E%7Bbase%7D'],
    ],
    ['`\\{base}` [a][b]\n\n[b]: {base}/x', ['/app/x']],
    ['[a][b]\n\n[b]: /\\{base}', ['/%7Bbase%7D']],
    ['<https://a.test/{base}>', ['https://a.test/%7Bbase%7D']],
  ])('%j', async (text, expected) => {
    expect(urls(await html(declared + text))).toEqual(expected);
  });

  test('come from the front matter too, unless a script hides the key', async () => {
    const start = '---\nsite: https://a.test\ncover: cat.png\n---\n';
    const text = `${start}${script("const cover = '/own.png';")}[a]({site}/x) ![b]({cover})`;
    expect(await urlsOf(text)).toEqual(['https://a.test/x', '/own.png']);
    expect(await urlsOf(`${start}[a]({site})`, { svelte: false })).toEqual(['%7Bsite%7D']);
  });
});
