import AxeBuilder from '@axe-core/playwright';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../../tooling/chromium.ts';
import { serve } from '../../../tooling/serve.ts';

const build = join(import.meta.dirname, '../build');
const read = (file) => readFileSync(join(build, file), 'utf8');
const [withDiagram, withMath, withPicture] = [
  '/a-thermometer-that-writes',
  '/how-much-water',
  '/digging-the-pond',
];
let browser, server;

beforeAll(async () => {
  server = await serve(build);
  browser = await chromium.launch({ executablePath: await findChromium() });
});

afterAll(async () => {
  await browser?.close();
  await server?.[Symbol.asyncDispose]();
});

/** The test fails if the page logs an error or a warning. `scripts` lists those that it fetched. */
async function open(path, options = {}) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const context = await browser.newContext({
    baseURL: server.origin,
    permissions,
    ...options,
  });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const complaints = [];
  const scripts = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'console',
    (entry) =>
      /error|warning/.test(entry.type()) && complaints.push(entry.text()),
  );
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.endsWith('.js')) scripts.push(pathname);
  });
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });

  await page.goto(path);
  // SvelteKit adds its announcer when the app has mounted.
  if (options.javaScriptEnabled !== false) {
    await page.waitForSelector('#svelte-announcer', { state: 'attached' });
  }
  return { page, scripts };
}

const picturesLoaded = (page) =>
  page.$$eval('img', (images) => images.map((image) => image.naturalWidth > 0));

test('the index lists the posts from their front matter, newest first', async () => {
  const { page } = await open('/');
  const links = await page.$$eval('.posts a', (all) =>
    all.map((link) => link.pathname),
  );
  expect(links).toEqual([withDiagram, withMath, withPicture]);
  expect(await page.locator('.byline').last().textContent()).toBe(
    '14 March 2026 · 2 min read',
  );
  await expect.poll(() => picturesLoaded(page)).toEqual([true, true, true]);
});

test('a link to another post leads to its heading, and its pictures load', async () => {
  const { page } = await open(withMath);
  await page.getByRole('link', { name: 'not to dig a box' }).click();
  await page.waitForURL(`${withPicture}#steps-not-a-bucket`);
  await page.waitForSelector('h2#steps-not-a-bucket');
  expect(await page.title()).toBe('Digging the pond');
  await expect.poll(() => picturesLoaded(page)).toEqual([true, true]);
});

test('the table of contents leads to each section', async () => {
  const { page } = await open(withPicture);
  const links = page
    .getByRole('navigation', { name: 'Contents' })
    .getByRole('link');
  expect(await links.allTextContents()).toEqual(
    await page.locator('h2').allTextContents(),
  );
  await links.last().click();
  await page.waitForSelector('h2:target:text("Waiting for rain")');
});

test('code and math are drawn with no script at all', async () => {
  const { page } = await open(withMath, { javaScriptEnabled: false });
  const styleOf = (selector, name) =>
    page.$$eval(
      selector,
      (all, name) => all.map((it) => getComputedStyle(it)[name]),
      name,
    );
  expect(new Set(await styleOf('.line span', 'color')).size).toBeGreaterThan(3);
  expect(await styleOf('.sveltedown-code', 'borderTopWidth')).toEqual(['1px']);
  expect(await page.textContent('.sveltedown-frame-title')).toBe('volume.ts');
  expect(await page.textContent('.line.highlighted')).toContain(
    'const surface',
  );
  expect(await page.locator('.katex-display').count()).toBe(2);
});

test('the copy button gives the code without its notation and removed lines', async () => {
  const { page } = await open(withDiagram);
  await page.getByRole('button', { name: 'Copy code' }).click();
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(copied).toContain('(celsius) {\n  if (!(celsius > -5');
  expect(await copied()).not.toContain('[!code');
});

test('no script of the site holds Shiki or a markdown parser', () => {
  const scripts = globSync('**/*.js', { cwd: build });
  expect(scripts.length).toBeGreaterThan(5);
  expect(
    scripts.filter((file) => /scopeName|lineEndingBlank/.test(read(file))),
  ).toEqual([]);
});

test('only the post with a diagram fetches Mermaid, and draws it', async () => {
  const { page, scripts } = await open('/');
  const fetchedMermaid = () =>
    scripts.some((file) => read(file).includes('mermaidAPI'));
  await page.click(`a[href="${withPicture}"]`);
  await page
    .getByRole('link', { name: 'how much water does it hold?' })
    .click();
  await page.waitForSelector('.sveltedown-code');
  expect(fetchedMermaid()).toBe(false);
  expect(
    scripts.filter((file) => read(file).includes('KaTeX parse error')),
  ).toEqual([]);

  await page.getByRole('link', { name: 'a thermometer' }).click();
  await page
    .locator('.sveltedown-diagram svg')
    .getByText('Plausible?')
    .waitFor();
  expect(fetchedMermaid()).toBe(true);
});

test('the feed is XML, and holds each post as plain HTML with full URLs that exist', async () => {
  const { page } = await open('/');
  const entries = await page.evaluate((xml) => {
    const parse = (text, type) => new DOMParser().parseFromString(text, type);
    return [
      ...parse(xml, 'application/xml').querySelectorAll('entry > content'),
    ].map((content) => {
      const { body } = parse(content.textContent, 'text/html');
      const urls = [...body.querySelectorAll('[href], [src]')].map(
        (element) =>
          element.getAttribute('href') ?? element.getAttribute('src'),
      );
      return { html: content.textContent, text: body.textContent, urls };
    });
  }, read('feed.xml'));

  expect(entries).toHaveLength(3);
  for (const { html } of entries)
    expect(html).not.toMatch(/<!--|<script|<button|summary:/);
  expect(entries[0].text).toContain('probe[Probe] --> check');
  expect(entries[1].text).toContain('export function litres');
  const urls = entries.flatMap((entry) => entry.urls);
  expect(urls).toContainEqual(expect.stringMatching(/section.*\.svg$/));
  for (const url of urls) {
    expect(url).toMatch(/^https:\/\/pond\.example\//);
    expect((await page.request.get(new URL(url).pathname)).status()).toBe(200);
  }
});

test.each([
  ['/', 'dark'],
  [withPicture, 'light'],
  [withMath, 'light'],
  [withDiagram, 'dark'],
])('%s fits a phone and passes axe, in %s', async (path, colorScheme) => {
  const { page } = await open(path, {
    colorScheme,
    viewport: { width: 360, height: 740 },
  });
  if (path === withDiagram)
    await page.waitForSelector('.sveltedown-diagram svg');
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + html)),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
    360,
  );
});
