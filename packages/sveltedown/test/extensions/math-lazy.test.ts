// `sveltedown/math/lazy` in a built app, whose server holds KaTeX back until a test lets it go.

import { svelte } from '@sveltejs/vite-plugin-svelte';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { findChromium } from '../../../../tooling/chromium.ts';
import manifest from '../../package.json' with { type: 'json' };
import { toHtml } from '../../src/core.js';
import { math } from '../../src/extensions/math/index.js';

const raw = String.raw;
const root = join(import.meta.dirname, 'lazy-app');

function bundle(condition, options) {
  const source = manifest.exports['./math/lazy'][condition].replace('dist', 'src');
  const alias = { 'sveltedown/math/lazy': join(root, '../../..', source.replace(/js$/, 'ts')) };
  const plugins = [svelte({ configFile: false })];
  const config = { root, configFile: false, logLevel: 'error', plugins, resolve: { alias } };
  return build({ ...config, ssr: { noExternal: true }, build: options });
}

let files, server, browser, requests, gate;
const chunkWith = (module) =>
  files.find(({ moduleIds }) => moduleIds?.some((id) => id.endsWith(module)));

beforeAll(async () => {
  const input = join(root, 'client.ts');
  ({ output: files } = await bundle('default', { write: false, rolldownOptions: { input } }));
  const outDir = await mkdtemp(join(tmpdir(), 'sveltedown-lazy-'));
  const output = { entryFileNames: 'server.mjs', codeSplitting: false };
  await bundle('node', { ssr: 'server.ts', outDir, rolldownOptions: { output } });
  const { renderApp } = await import(pathToFileURL(join(outDir, 'server.mjs')).href);
  await rm(outDir, { recursive: true });

  server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const file = files.find(({ fileName }) => `/${fileName}` === pathname);
    requests.push(file);
    if (file === chunkWith('katex.mjs') && !(await gate)) return response.writeHead(503).end();
    if (file) return response.setHeader('content-type', 'text/javascript').end(file.code);
    if (pathname !== '/') return response.writeHead(204).end();
    const script = `<script type="module" src="/${chunkWith('client.ts').fileName}"></script>`;
    const body = renderApp(JSON.parse(searchParams.get('props')));
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(`<!doctype html>${script}<body>${body}</body>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await chromium.launch({ executablePath: await findChromium() });
}, 300_000);

afterAll(async () => {
  await browser?.close();
  server?.closeAllConnections();
  server?.close();
}, 60_000);

async function open(props) {
  let release;
  requests = [];
  gate = new Promise((resolve) => (release = resolve));
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'warning' && problems.push(message.text()));
  const query = new URLSearchParams({ props: JSON.stringify(props) });
  await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`, { waitUntil: 'commit' });
  await page.waitForFunction(() => window.app);

  return {
    page,
    problems,
    release,
    set: (changes) => page.evaluate((changes) => void window.app.set(changes), changes),
    count: (selector) => page.locator(selector).count(),
    until: (selector) => page.waitForSelector(selector, { state: 'attached' }),
    markup: async () => (await page.innerHTML('body')).replace(/<!--.*?-->/g, ''),
  };
}

it('fetches KaTeX at the first formula, and chemistry at the first reaction', async () => {
  const { page, set, count, until, release, problems } = await open({ content: 'Soup is $4.' });
  expect(requests).not.toContain(chunkWith('katex.mjs'));

  const content = 'So $x^2$.\n\nAnd then more.\n\n';
  await set({ content, streaming: true });
  expect(await count('.sveltedown-math-pending')).toBe(2);
  expect(await page.innerText('#growing')).not.toMatch(/[$^]/);
  const paragraph = await page.$('#growing p');

  release(true);
  await until('#whole msup');
  expect(await count('#growing msup')).toBe(1);
  expect(await paragraph.evaluate((element) => element.isConnected)).toBe(true);
  expect(requests).not.toContain(chunkWith('mhchem.mjs'));

  await set({ content: raw`${content}$\ce{H2O}$ is water.` });
  await until('#whole msub');
  expect(await count('#growing msub')).toBe(1);
  expect(await count('.sveltedown-math-pending, .sveltedown-math-error')).toBe(0);
  expect(problems).toEqual([]);
});

it.for(['htmlAndMathml', 'html', 'mathml'])(
  "keeps the server's formulas through hydration, with the output %s",
  async (output) => {
    const content = raw`A $5% \sqrt{x} < \text{it's so}$, $\ce{H2O}$, $\nope$ and

$$
\frac{a}{b}`;
    const app = await open({ content, output, streaming: true });
    const hydrated = await app.markup();
    expect(await app.count('.katex')).toBe(6);
    expect(await app.page.evaluate(() => window.keptServed())).toBe(true);

    app.release(true);
    await app.page.evaluate(() => window.toHtml('$\\ce{H}$'));
    expect(await app.markup()).toBe(hydrated);
    expect(await app.page.evaluate(() => window.keptServed())).toBe(true);
    expect(app.problems).toEqual([]);
  },
);

it('waits for KaTeX in toHtml', async () => {
  const content = raw`$x^2$ and $\ce{H2O}$`;
  const { page, release } = await open({ content: '' });
  const result = page.evaluate((content) => window.toHtml(content), content);
  release(true);
  expect(await result).toBe(await toHtml(content, { extensions: [math()] }));
});

it('shows the source, and says why, when KaTeX cannot be fetched', async () => {
  const { page, set, until, release, problems } = await open({ content: '' });
  await set({ content: 'So $x^2$.' });
  release(false);
  const formula = await until('#growing .sveltedown-math-error');
  expect(await formula.getAttribute('title')).toContain('KaTeX could not be loaded');
  expect(await page.innerText('#whole')).toBe('So $x^2$.');
  expect(problems).toEqual([]);
});
