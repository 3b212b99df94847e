import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../../tooling/chromium.ts';
import { freePort } from '../../../tooling/serve.ts';
import { configWithoutPlugin, enhancedConfig, postsSite } from './posts-site.ts';
import { site } from './site.ts';
import { project, write } from './support.js';

const here = resolve(import.meta.dirname, '..');
const vite = join(here, 'node_modules/vite/bin/vite.js');
const env = { PATH: process.env.PATH };
const patience = { timeout: 150_000 };

function createSite(files = site) {
  // Not inside node_modules, which Vite does not watch. Git ignores this name.
  const root = project(files, join(here, '.vitest'));
  const link = join(root, 'node_modules/@sveltedown/preprocess');
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(here, link, 'junction');
  return root;
}

const runNode = (cwd, ...command) => promisify(execFile)(process.execPath, command, { cwd, env });

let browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: await findChromium() });
});
afterAll(() => browser?.close());

async function open(root, command, path) {
  const port = await freePort();
  const flags = ['--host', '127.0.0.1', '--port', port, '--strictPort'];
  const server = spawn(process.execPath, [vite, command, ...flags], { cwd: root, env });
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    if (server.kill()) await once(server, 'exit');
  });
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (log += data));
  await expect.poll(() => stripVTControlCharacters(log), patience).toContain(`:${port}`);

  const problems = [];
  page.setDefaultTimeout(patience.timeout);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (entry) => /error|warning/.test(entry.type()) && problems.push(entry.text()));
  await page.goto(`http://127.0.0.1:${port}${path}`);
  await page.waitForSelector('body[data-hydrated]');
  const texts = (selector) => page.locator(selector).allTextContents();
  const see = (selector, expected) =>
    expect.poll(() => texts(selector), patience).toEqual(expected);
  return { page, problems, see, url: `http://127.0.0.1:${port}` };
}

test('a built site is prerendered, hydrates and responds, with no parser in its bundle', async () => {
  const root = createSite();
  await runNode(root, vite, 'build');
  const read = (path) => readFileSync(join(root, path), 'utf8');
  expect(read('build/index.html')).toContain('Rain in Oslo');
  const bundle = globSync('build/**/*.js', { cwd: root }).map(read).join('');
  expect(bundle).not.toMatch(/codeFenced|lineEndingBlank|KaTeX parse error/);

  const { page, problems, see } = await open(root, 'preview', '/');
  expect(await page.title()).toBe('Weather');
  expect(problems).toEqual([]);
  await see('nav', ['Weather in Oslo: Rain in']);
  await see('h2 + p', ['Keep it < 5 kg at /users/{id}. Next']);
  await see('pre[data-lang=js]', ['if (a) {\n  b(`${count}`);\n}']);
  await see('aside p', ['An imported note for Ada.']);
  await see('main > p > em', ['late']);
  expect(await page.$eval('h2', (node) => getComputedStyle(node).color)).toBe('rgb(1, 2, 3)');
  expect(await page.$eval('mfrac', (node) => node instanceof MathMLElement)).toBe(true);

  await page.click('button');
  await see('ol', ['Item 0Item 1']);
  await see('tbody tr', ['0', '2']);
  await see('aside b', ['Seen 2']);
  await page.fill('.sveltedown-example-result input', 'Ada');
  await see('output', ['Hi Ada']);

  // Drawn by the browser this time, with no HTML from the server.
  await page.click('text=Next');
  await see('main', ['Plain <Later />']);
  await page.goBack();
  await see('pre[data-lang=js]', ['if (a) {\n  b(`${count}`);\n}']);
  expect(await page.$eval('mfrac', (node) => node instanceof MathMLElement)).toBe(true);
  await page.click('#inline');
  await see('#inline', ['done']);
  expect(problems).toEqual([]);
}, 600_000);

test('the dev server reloads edits, picks up new components, and shows the line of an error', async () => {
  const root = createSite();
  const { page, see, url } = await open(root, 'dev', '/plain');
  const edit = (text) => write(root, { 'src/routes/plain/+page.md': text });
  await see('main', ['Plain <Later />']);

  edit('# Edited\n\n<Later />\n');
  await see('main', ['Edited <Later />']);

  write(root, { 'src/lib/markdown/Later.svelte': '<i>here now</i>' });
  await see('main', ['Edited here now']);

  const heading = 'src/lib/markdown/prose/H1.svelte';
  write(root, {
    [heading]: '<script>let { children } = $props();</script><h2>{@render children()}</h2>',
  });
  await see('main h2', ['Edited']);
  const served = async () => (await fetch(`${url}/plain`)).text();
  await expect.poll(served, patience).toMatch(/<h2>.*here now/s);

  rmSync(join(root, heading));
  await see('main h1', ['Edited']);

  edit('---\na: 1\n---\n\n# Edited\n\n{#if a +}\nx\n{/if}\n');
  await expect
    .poll(
      async () => (await page.locator('vite-error-overlay .file').allTextContents()).join(),
      patience,
    )
    .toMatch(/\+page\.md:7:/);
}, 600_000);

test('a failed build names the line in the markdown file', async () => {
  const root = createSite({
    ...site,
    'src/routes/plain/+page.md': '---\na: 1\n---\n\nText\n\n<b title={a +}>x</b>',
  });
  const failure = await runNode(root, vite, 'build').catch((error) => error);
  expect(stripVTControlCharacters(failure.stderr)).toMatch(/plain\/\+page\.md:7:/);
}, 600_000);

test('an imported file has types', async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    types: [],
  };
  const root = createSite({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'app.d.ts': '/// <reference types="@sveltedown/preprocess/types" />',
    'use.ts': `
      import { mount } from 'svelte';
      import Post, { headings, metadata } from './post.md';
      declare module '@sveltedown/preprocess' { interface Metadata { title: string } }
      mount(Post, { target: document.body });
      export const right: [number, string] = [headings[0].depth, metadata.title];
      export const wrong: [string, number] = [headings[0].depth, metadata.title];`,
    'schema.ts': `
      import { markdown } from '@sveltedown/preprocess';
      import * as v from 'valibot';
      import { metadata } from './post.md';
      const schema = v.object({ date: v.pipe(v.string(), v.toDate()) });
      markdown({ schema });
      declare module '@sveltedown/preprocess' { interface Metadata extends v.InferOutput<typeof schema> {} }
      export const right: Date = metadata.date;
      export const wrong: string = metadata.date;`,
  });
  const { stdout } = await runNode(root, join(here, 'node_modules/typescript/bin/tsc')).catch(
    (error) => error,
  );
  expect(stdout.match(/^.*?: error \w+/gm)).toEqual([
    expect.stringMatching(/^schema\.ts\(9,\d+\): error TS2322/),
    expect.stringMatching(/^use\.ts\(7,\d+\): error TS2322/),
    expect.stringMatching(/^use\.ts\(7,\d+\): error TS2322/),
  ]);
}, 600_000);

test('a built page hydrates though a plugin gives another result at each call', async () => {
  const unsteady = `() => (tree) => {
    const children = [{ type: 'text', value: crypto.randomUUID() }];
    tree.children.push({ type: 'element', tagName: 'samp', properties: {}, children });
  }`;
  const config = site['vite.config.js'].replace('rehypePlugins: [', `$&${unsteady}, `);
  const root = createSite({ ...site, 'vite.config.js': config });
  await runNode(root, vite, 'build');
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const [served] = /(?<=<samp>)[\w-]{36}/.exec(read('build/plain.html'));
  const bundle = globSync('build/**/*.js', { cwd: root }).map(read).join('');
  expect(bundle.includes(served)).toBe(true);

  const { problems, see } = await open(root, 'preview', '/plain');
  await see('samp', [served]);
  expect(problems).toEqual([]);
}, 600_000);

async function createPostsSite(files) {
  const page = await browser.newPage({ viewport: { width: 40, height: 20 } });
  const pictures = [await page.screenshot(), await page.screenshot({ type: 'jpeg' })];
  await page.close();
  return createSite({ ...postsSite(...pictures), ...files });
}

/** The ending of each picture's file, if it has loaded. */
const seePictures = (page, expected) =>
  expect
    .poll(
      () =>
        page.$$eval('img', (all) =>
          all.map((img) => img.naturalWidth > 0 && /\.(\w+)([?#]|$)/.exec(img.currentSrc)?.[1]),
        ),
      { timeout: 60_000 },
    )
    .toEqual(expected);

test('a built site under a base path has its pictures, links and feed', async () => {
  const root = await createPostsSite({ 'vite.config.js': enhancedConfig });
  const { stderr } = await runNode(root, vite, 'build');
  expect(stderr).not.toContain('+page.md');
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const bundle = globSync('build/**/*.js', { cwd: root }).map(read).join('');
  expect(bundle.match(/sveltedown\.feed|noteTyped|enhancedImages/g)).toBe(null);

  const { page, problems, see, url } = await open(root, 'preview', '/app/posts/first');
  await seePictures(page, ['avif', 'avif', 'JPG', 'svg', 'avif']);
  const sizes = await page.$$eval('picture img', (all) =>
    all.map((img) => `${img.getAttribute('width')}×${img.getAttribute('height')}`),
  );
  expect(sizes).toEqual(['40×20', '40×20', '20×10']);
  await page.click('text=About');
  await see('h2', ['Part']);
  expect(page.url()).toBe(`${url}/app/%C3%BCber%20uns#part`);
  await page.click('main a');
  await see('h1', ['Home']);
  expect(problems).toEqual([]);

  const feed = read('build/feeds/all.xml');
  expect(feed).not.toMatch(/<(!--|nav|main|script|style|button)|svelte-|First|katex-html/);
  expect(feed).toMatch(/<math.*a\.js.*<pre.*<p class="own" id="a">No braces <\/p>$/s);
  expect(feed.match(/(?<= href=").*?(?=")/g)).toEqual([
    'https://a.test/app/%C3%BCber%20uns#part',
    expect.stringMatching(/^https:\/\/a\.test\/app\/_app\/.*paper.*\.pdf#page=2$/),
    'https://a.test/app/posts/first#a',
  ]);
  const pictures = [...feed.matchAll(/ src(?:set)?="(.*?)"/g)].flatMap(([, all]) =>
    all.split(', '),
  );
  expect(pictures.length).toBeGreaterThan(5);
  for (const picture of pictures) {
    expect(picture).toMatch(/^https:\/\/a\.test\/app\/_app\//);
    const response = await fetch(picture.replace('https://a.test', url).split(' ')[0]);
    expect(response.headers.get('content-type')).toMatch(/^image/);
  }
}, 600_000);

test('the dev server follows pictures that come, change and go', async () => {
  const root = await createPostsSite();
  const { page, url } = await open(root, 'dev', '/app/posts/first');
  await seePictures(page, ['png', 'png', 'JPG', 'svg', 'jpg']);
  const feed = await (await fetch(`${url}/app/feeds/all.xml`)).text();
  expect(feed).toMatch(/^<p><img src="https:\/\/a\.test\/app\/src\//);

  const dot = 'src/routes/(blog)/posts/first/dot.svg';
  const svg = readFileSync(join(root, dot), 'utf8');
  const width = () => page.locator('[alt=Dot]').evaluate((img) => img.naturalWidth);
  write(root, { [dot]: svg.replace('40', '50') });
  await expect.poll(width, patience).toBe(50);

  // Asked of the server, as SvelteKit reloads the browser at a time of its own for these two.
  const served = async () => (await fetch(`${url}/app/posts/first`)).text();
  rmSync(join(root, dot));
  await expect.poll(served, patience).toContain('src="dot.svg#top"');
  write(root, { [dot]: svg });
  await expect.poll(served, patience).toContain('/posts/first/dot.svg?');
}, 600_000);

test('enhanced pictures go through prose/Img.svelte, and say so when the plugin is missing', async () => {
  const root = await createPostsSite({
    'vite.config.js': configWithoutPlugin,
    'src/lib/markdown/prose/Img.svelte': `
      <script>let { props, picture } = $props();</script>
      <span data-formats={Object.keys(picture?.sources ?? {})}><img {...props} /></span>`,
  });
  const failure = await runNode(root, vite, 'build').catch((error) => error);
  expect(failure.stderr).toContain('needs enhancedImages() of @sveltejs/enhanced-img');

  write(root, { 'vite.config.js': enhancedConfig });
  await runNode(root, vite, 'build');
  const { page, problems } = await open(root, 'preview', '/app/posts/first');
  await seePictures(page, ['webp', 'webp', 'JPG', 'svg', 'webp']);
  expect(await page.getAttribute('[data-formats]', 'data-formats')).toMatch(/^avif,webp,/);
  expect(problems).toEqual([]);
}, 600_000);
