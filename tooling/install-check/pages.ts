import assert from 'node:assert/strict';
import { chromium, type Browser } from 'playwright';
import { findChromium } from '../chromium.ts';
import { serve } from '../serve.ts';

interface Expected {
  /** Selectors for what the server renders. Hydration must keep these very elements. */
  rendered: string[];
  /** Selectors for what appears once the page's "Go" button is pressed. */
  live: string[];
}

/** By folder in packages/, and for the app on SvelteKit 2. The page is `/<folder>`. */
const expectations: Record<string, Expected> = {
  sveltedown: {
    rendered: [
      '#markdown a[data-own][href="/there"]',
      '#markdown .sveltedown-table table td',
      '#markdown kbd',
      '#markdown .markdown-alert',
      '#markdown strong:text("重要：")',
      '#hast em:text("server")',
      '#html:text("<p><em>server</em></p>")',
    ],
    live: ['#stream strong:text("two chunks")', '#async h2:text("Later")'],
  },
  preprocess: {
    rendered: ['h1:text("From front matter")', 'strong:text("0")'],
    live: ['strong:text("1")'],
  },
  'kit-2': {
    rendered: [
      'h1:text("On SvelteKit 2")',
      '.sveltedown-code .line.highlighted span[style*="color"]:text("two")',
      '.sveltedown-table td .katex',
      '[role="progressbar"][aria-valuenow="40"]',
    ],
    live: ['body[data-sent="Oslo"]'],
  },
  widgets: {
    rendered: ['[role="progressbar"][aria-valuenow="40"]'],
    live: ['[aria-label="bar"] rect', '[role="tree"]', '.sveltedown-gantt rect', 'form input'],
  },
};

async function checkPage(browser: Browser, url: string, { rendered, live }: Expected) {
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });

  // Scripts are held back until the server's elements have been found.
  const scripts = Promise.withResolvers<void>();
  await page.route('**/*.js', (route) => scripts.promise.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  const elements = await Promise.all(rendered.map((selector) => page.waitForSelector(selector)));
  scripts.resolve();

  await page.waitForSelector('body[data-hydrated]');
  for (const [index, element] of elements.entries()) {
    const kept = await element.evaluate((node) => node.isConnected);
    assert(kept, `Hydration replaced ${rendered[index]} on ${url}.`);
  }

  await page.getByRole('button', { name: 'Go', exact: true }).click();
  for (const selector of live) await page.waitForSelector(selector);
  assert.deepEqual(complaints, []);
}

/** Opens each package's page of a built app in Chromium. */
export async function checkPages(build: string, folders: string[]): Promise<void> {
  await using server = await serve(build);
  await using browser = await chromium.launch({ executablePath: await findChromium() });
  for (const folder of folders) {
    assert(folder in expectations, `packages/${folder} needs an entry in ${import.meta.filename}.`);
    await checkPage(browser, `${server.origin}/${folder}`, expectations[folder]);
    console.log(`/${folder} renders on the server and hydrates.`);
  }
}
