import AxeBuilder from '@axe-core/playwright';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findChromium } from '../../../tooling/chromium.ts';
import { serve } from '../../../tooling/serve.ts';

export const build = join(import.meta.dirname, '../build');
export const read = (file: string) => readFileSync(join(build, file), 'utf8');
export const fileOf = (path: string) =>
  path === '/' ? 'index.html' : /\.\w+$/.test(path) ? path : `${path}.html`;

const manual = join(import.meta.dirname, '../src/routes/docs');
export const manualPaths = readdirSync(manual)
  .filter((topic) => existsSync(join(manual, topic, '+page.md')))
  .map((topic) => `/docs/${topic}`);
export const playgroundPaths = ['/playground/markdown', '/playground/append-only'];
export const allPaths = ['/', ...playgroundPaths, '/playground/chat', ...manualPaths];

export const phone = { viewport: { width: 360, height: 740 }, hasTouch: true };

let browser: Browser;
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  server = await serve(build);
  browser = await chromium.launch({ executablePath: await findChromium() });
});

afterAll(async () => {
  await browser?.close();
  await server?.[Symbol.asyncDispose]();
});

/**
 * Opens a page of the built site and waits for it to hydrate. The test fails if the page logs an
 * error or a warning that is not `expected`, or asks another origin for anything.
 */
export async function open(
  path: string,
  { expected, ...options }: BrowserContextOptions & { expected?: RegExp } = {},
): Promise<Page> {
  const context = await browser.newContext({
    baseURL: server.origin,
    viewport: { width: 1280, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  context.setDefaultTimeout(60_000);

  const complaints: string[] = [];
  await context.route(
    (url) => url.origin !== (options.baseURL ?? server.origin),
    (route) => {
      complaints.push(`Asked for ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('dialog', (dialog) => {
    if (dialog.type() !== 'beforeunload') complaints.push(`Ran a script: ${dialog.message()}`);
  });
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(complaints.filter((complaint) => !expected?.test(complaint))).toEqual([]);
  });

  await page.goto(path);
  await hydrated(page);
  return page;
}

/** SvelteKit adds its announcer when the app has mounted. */
export const hydrated = (page: Page) =>
  page.waitForSelector('#svelte-announcer', { state: 'attached' });

export async function violations(page: Page, only?: string[]): Promise<string[]> {
  // The legacy mode opens no second page, and the site has no frames.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const results = await (only ? axe.withRules(only) : axe).analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export const scrollsSideways = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
