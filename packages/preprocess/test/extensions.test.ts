// The extensions are imported as a config file does it, and the pages go through Vite.
import { widgets } from '@sveltedown/widgets';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { join } from 'node:path';
import { createHighlighter } from 'shiki';
import { preprocess } from 'svelte/compiler';
import { citations } from 'sveltedown/citations';
import { code } from 'sveltedown/code';
import { controls } from 'sveltedown/controls';
import { math } from 'sveltedown/math';
import { mermaid } from 'sveltedown/mermaid';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { tidy } from '../scripts/evaluate.ts';
import { markdown } from '../src/index.js';
import { project, write } from './support.js';

const root = project(
  {
    'render.js': `
      export { render } from 'svelte/server';
      export { widgets } from '@sveltedown/widgets';
      export { Markdown } from 'sveltedown';
      export { citations } from 'sveltedown/citations';
      export { code } from 'sveltedown/code';
      export { controls } from 'sveltedown/controls';
      export { mermaid } from 'sveltedown/mermaid';`,
  },
  join(import.meta.dirname, '../.vitest'),
);
const fence = (info, body) => `~~~${info}\n${body}\n~~~\n\n`;
let server, runTime, highlighter, current;
let pages = 0;

beforeAll(async () => {
  const preprocess = { markup: (file) => current?.markup(file) };
  server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    cacheDir: join(root, '.vite'),
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
    plugins: [svelte({ configFile: false, extensions: ['.svelte', '.md'], preprocess })],
  });
  runTime = await server.ssrLoadModule('/render.js');
  const themes = ['vitesse-light', 'vitesse-dark'];
  highlighter = await createHighlighter({ themes, langs: ['js', 'diff'] });
});
afterAll(() => server?.close());

async function compiled(text, options, files = {}) {
  const folder = `page-${pages++}`;
  write(join(root, folder), { ...files, 'page.md': text });
  current = markdown({ dir: join(root, folder, 'lib'), ...options });
  const page = await server.ssrLoadModule(`/${folder}/page.md`);
  return tidy(runTime.render(page.default).body);
}

const output = async (text, options) =>
  (await preprocess(text, markdown(options), { filename: 'post.md' })).code;
/** The tags, each with its text, but for what cannot be seen: space between blocks, empty spans. */
const partsOf = (html) =>
  html
    .replace(/(<\/?(?:div|t[a-z]+)\b[^>]*>)\s(?=<)/g, '$1')
    .replace(/<span class="svelte-\w+"><\/span>/g, '')
    .split(/(?=<)/);

async function expectSame(content, name, options) {
  const extension = { citations, code, controls, mermaid, widgets }[name](options);
  const html = await compiled(content, { extensions: [extension] });
  const props = { content, extensions: [runTime[name](options)] };
  expect(partsOf(html)).toEqual(partsOf(tidy(runTime.render(runTime.Markdown, { props }).body)));
  return html;
}

const blocks = [
  fence('js title="a.js" {2}', 'if (a < b) {\n\tc(`${d} </script>`);\n\n}  '),
  fence('js', '// [!code highlight:2]\nlet a = "😀";\nlet b; // [!code --]\nlet c; // [!code ++]'),
  fence('diff-js startLine=7', '-let a;\n+let b;'),
  fence('nonesuch wrap', '{a} <B />'),
  fence('', ''),
].join('');

test('a code block is what the server draws at run time with a highlighter', async () => {
  const options = { highlighter, lineNumbers: true, download: false, labels: { copy: 'Kopieren' } };
  const html = await expectSame(blocks, 'code', options);
  expect(html).toContain('color:light-dark(');
  expect(html).toContain('Kopieren');
});

test('transformers run at build time', async () => {
  const transformer = {
    pre(node) {
      this.addClassToHast(node, 'changed');
    },
  };
  const html = await expectSame(blocks, 'code', { highlighter, transformers: [transformer] });
  expect(html).toContain('changed');
});

test('with no options Shiki loads each language, and those inside it', async () => {
  const html = await compiled(fence('md', '```rust\nfn main() {}\n```'), { extensions: [code()] });
  expect(html).toMatch(/style="color:light-dark[^>]*>fn<\/span>/);
});

test('diagrams, tables, images, links and citations are drawn as at run time', async () => {
  await expectSame(fence('mermaid title=Flow', 'graph LR\n  a --> b'), 'mermaid', { copy: false });
  const prose = '| a |\n| - |\n| b |\n\n![c](/c.png) [d](https://d.example)';
  expect(await expectSame(prose, 'controls', { linkTarget: '_blank' })).toContain('Copy table');
  const sources = [{ title: 'Ponds', url: 'https://ponds.example' }];
  expect(await expectSame('Deep [1].', 'citations', { sources })).toContain('sveltedown-citation');
});

test('widgets are drawn as at run time', async () => {
  const content =
    fence('chart type=bar title=Rain', 'month,mm\nMay,40') +
    fence('progress', 'Digging: 40%') +
    fence('json tree', '{ "depth": 2 }');
  expect(await expectSame(content, 'widgets', {})).toMatch(/Rain.*Digging.*depth/s);
});

test('a page imports <Chart>, and the server draws its frame', async () => {
  const text = `---\ntitle: Rain\n---
<script>
  import { Chart } from '@sveltedown/widgets';
  import rain from './rain.json';
</script>

<Chart data={rain} type="bar" x="month" y="mm" {title} />

<Chart
  data={[{ month: 'May', mm: 12 }]}
  title="Snow"
/>`;
  const html = await compiled(text, {}, { 'rain.json': '[{ "month": "May", "mm": 40 }]' });
  expect(html).toMatch(/^<div[^>]*sveltedown-chart.*>Rain<.*sveltedown-chart.*>Snow</s);
});

test('a block is drawn inside lists, Svelte blocks and plain markdown', async () => {
  const extensions = [code()];
  const text = `- a\n\n  ~~~js\n  b\n  ~~~\n\n{#each [1, 2] as n}\n\n${fence('js', '{n}')}{/each}`;
  const count = (html) => html.match(/sveltedown-code/g).length;
  expect(count(await compiled(text, { extensions }))).toBe(3);
  expect(count(await compiled(text, { extensions, svelte: false }))).toBe(2);
});

test('a named language beats code(), math keeps its fence, and a page imports what it uses', async () => {
  const extensions = [mermaid(), code(), controls(), math()];
  const imports = async (text) => (await output(text, { extensions })).match(/sveltedown\/[\w/]+/g);
  expect(await imports(fence('Mermaid', 'graph LR'))).toEqual(['sveltedown/mermaid']);
  expect(await imports(fence('js', 'a'))).toEqual(['sveltedown/code/compiled']);
  expect(await imports(`${fence('math', 'x')}<pre>own</pre>`)).toBe(null);
});

test('the folder’s renderer for a tag wins', async () => {
  const files = { 'lib/prose/Table.svelte': '<p>mine</p>' };
  expect(await compiled('| a |\n| - |', { extensions: [controls()] }, files)).toBe('<p>mine</p>');
});

test('functions and snippets come from extension-options, over the config’s options', async () => {
  const files = {
    'lib/extension-options.svelte': `
      <script module>export const options = { code: { actions } };</script>
      {#snippet actions({ lang })}<button>Run {lang}</button>{/snippet}`,
  };
  const html = await compiled(fence('sql', 'a'), { extensions: [code({ copy: false })] }, files);
  expect(html).toContain('<button>Run sql</button>');
  expect(html).not.toContain('Copy code');
});

test('an option that cannot reach the page is refused, with the way that works', () => {
  const using = (extension) => () => markdown({ extensions: [extension] });
  expect(using(mermaid({ onerror() {} }))).toThrow(
    /in mermaid\(\), onerror is a function.*src\/lib\/markdown\/extension-options\.ts/,
  );
  expect(using(code({ actions() {} }))).toThrow('in code(), actions is a function or a snippet');
  expect(using(mermaid({ config: { a: [/b/] } }))).toThrow('config.a.0 is an instance of RegExp');
  expect(() => code({ theme: 'nord' })).toThrow('code(): theme is not an option');
});

test('a theme that does not exist stops the build at the block', async () => {
  const extensions = [code({ themes: { light: 'nord', dark: 'nrod' } })];
  await expect(output(`Text\n\n${fence('js', 'a')}`, { extensions })).rejects.toThrow(
    /post\.md:3.*code\(\): Shiki has no theme named "nrod"/,
  );
});
