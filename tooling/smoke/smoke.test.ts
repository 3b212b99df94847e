// One app, built once as a user would build it, in each engine. It uses the packages' `dist`.

import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { firefox } from './drivers/firefox.ts';
import { oldestApis } from './drivers/oldest-apis.ts';
import { webkit } from './drivers/webkit.ts';
import { serveBuild, serveWorkerInDev } from './site.ts';

const fromWorker = {
  html: '<p>© ; &amp;notit; &amp;constructor; は<strong>「a」</strong>です</p>',
  hasDocument: false,
};

let site;
beforeAll(async () => void (site = await serveBuild()));
afterAll(() => site?.close());

const drivers = [oldestApis, firefox, webkit];
for (const { name, missing } of drivers.filter(({ missing }) => missing)) {
  console.warn(`SKIPPED: the tests in ${name}, which is not installed. Debian has ${missing}.`);
}

describe.for(drivers.map((driver) => [driver.name, driver]))('%s', ([, driver]) => {
  const it = test.skipIf(driver.missing);
  let tab;

  const inPage = (script, ...values) => tab.evaluate(`(${script})(...${JSON.stringify(values)})`);
  const texts = (selector) =>
    inPage((all) => [...document.querySelectorAll(all)].map((it) => it.textContent), selector);
  const see = (selector, expected) => expect.poll(() => texts(selector)).toEqual(expected);
  const click = (selector) => inPage((one) => document.querySelector(one).click(), selector);
  const styles = (selector, name) =>
    inPage(
      (all, name) => [...document.querySelectorAll(all)].map((it) => getComputedStyle(it)[name]),
      selector,
      name,
    );

  beforeAll(async () => {
    tab = await driver.open();
    await tab.goto(site.url);
    // WebKit's driver comes back before the page's modules have run.
    await vi.waitUntil(() => tab.evaluate('Array.isArray(window.serverElements)'), {
      timeout: 60_000,
    });
  });
  afterEach(async () => expect(await tab.evaluate('window.problems')).toEqual([]));
  afterAll(() => tab?.close());

  it('hydrates the server’s elements, in the theme', async () => {
    expect(
      await tab.evaluate('serverElements.map((it) => it.isConnected && it.localName)'),
    ).toEqual(['h1', 'strong', 'math', 'a', 'td', 'td', 'pre']);
    expect(await styles('#served blockquote', 'borderLeftStyle')).toEqual(['solid']);
  });

  it('colours code', async () => {
    const colors = async () => new Set(await styles('#served .line span', 'color')).size;
    await expect.poll(colors).toBeGreaterThan(2);
    await see('#served .line', [expect.stringContaining('const answer = 42;')]);
  });

  it('sets a fraction', async () => {
    const [one, two] = await inPage(() =>
      ['1', '2'].map((digit) => {
        const all = [...document.querySelectorAll('#served .katex-html .mord')];
        return all.findLast((it) => it.textContent === digit).getBoundingClientRect().top;
      }),
    );
    expect(one).toBeLessThan(two);
  });

  it('draws a chart', () =>
    see('#served [aria-label=bar] rect', [expect.any(String), expect.any(String)]));

  it('asks before a link opens', async () => {
    await click('#served a');
    await see('dialog[open] strong', ['127.0.0.1:1']);
    await click('dialog[open] .answers button');
    await see('dialog[open]', []);
  });

  it('streams an answer, and ends as the whole text does', async () => {
    await click('#ask');
    await expect.poll(() => site.answers.length).toBe(1);
    const answer = site.answers.pop();
    answer.writeHead(200, { 'content-type': 'text/markdown', 'x-content-type-options': 'nosniff' });
    answer.write('Half **bo');
    await see('#streamed strong', ['bo']);
    answer.write(
      'ld** é\n\n| a |\n| - |\n| $x$ |\n\n```progress\nUpload: 40%\n```\n\n```js\nlet a',
    );
    await see('#streamed .line', [expect.stringContaining('let a')]);
    answer.end(' = 1;\n```\n');
    await see('#whole strong', ['bold']);
    await expect.poll(async () => new Set(await texts('#streamed, #whole')).size).toBe(1);
    expect(await texts('#streamed :is([role=progressbar], td math)')).toHaveLength(2);
  });

  it('runs sveltedown/core in a Web Worker', () =>
    expect.poll(() => tab.evaluate('window.fromWorker')).toEqual(fromWorker));

  if (driver !== oldestApis) return;

  it('has lost the newer APIs', async () => {
    const kinds =
      '[URL.canParse, Object.groupBy, window.requestIdleCallback].map((it) => typeof it)';
    expect(await tab.evaluate(kinds)).toEqual(['undefined', 'undefined', 'undefined']);
  });

  it('runs that worker under Vite’s dev server too', async () => {
    const dev = await serveWorkerInDev();
    onTestFinished(dev.close);
    await tab.goto(dev.url);
    const result = await inPage(
      () =>
        new Promise((resolve) => {
          window.problems = [];
          const worker = new Worker('/worker.js?worker_file&type=module', { type: 'module' });
          worker.onmessage = worker.onerror = (event) => resolve(event.data ?? event.message);
        }),
    );
    expect(result).toEqual(fromWorker);
  });
});
