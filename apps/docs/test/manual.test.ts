import { expect, test } from 'vitest';
import { arrange } from '../src/lib/manual/outline.ts';
import { hydrated, manualPaths, open, phone } from './site.ts';

test('the front page streams an answer by itself', async () => {
  const page = await open('/');
  // Recorded in the page, since a slow test could miss the whole stream.
  await page.addInitScript(() => {
    const texts = (window.texts = new Set());
    const record = () => texts.add(document.querySelector('.answer')?.textContent || undefined);
    new MutationObserver(record).observe(document, { subtree: true, childList: true });
  });
  await page.reload();
  await page.waitForSelector('.answer[aria-busy="false"]');
  expect(await page.evaluate(() => window.texts.size)).toBeGreaterThan(2);
  expect(await page.locator('.answer tbody tr').count()).toBe(3);
  expect(await page.locator('.answer').textContent()).toContain("<script>alert('this')</script>");
});

test('the navigation has every page, and moves between them', async () => {
  const page = await open('/docs/getting-started');
  const links = page.getByRole('navigation', { name: 'Manual' }).locator('a[href^="/"]');
  const hrefs = await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  expect(hrefs.sort()).toEqual(manualPaths.toSorted());

  await page.getByRole('link', { name: 'Next Markdown syntax' }).click();
  await page.getByRole('link', { name: 'Next Renderers' }).click();
  await page.getByText('Show the answer', { exact: true }).click();
  expect(await page.title()).toBe('Renderers · sveltedown');
  expect(await page.locator('.live details[open] strong').textContent()).toBe('piano');
});

test('a page that the outline does not know is listed all the same', () => {
  expect(arrange([{ topic: 'new' }, { topic: 'api' }])).toEqual([
    { name: 'Reference', pages: [{ topic: 'api' }] },
    { name: 'More', pages: [{ topic: 'new' }] },
  ]);
});

test('on a phone the contents open from a button, and close on a choice', async () => {
  const page = await open('/docs/getting-started', phone);
  const link = page.getByRole('navigation', { name: 'Manual' }).getByText('API', { exact: true });
  expect(await link.isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Contents' }).tap();
  await link.tap();
  await page.waitForURL('/docs/api');
  expect(await link.isVisible()).toBe(false);
});

test.each([
  ['/docs', '/docs/getting-started'],
  ['/docs/', '/docs/getting-started'],
  ['/playground', '/playground/markdown'],
])('%s leads to %s', async (from, to) => {
  const page = await open(from);
  expect(new URL(page.url()).pathname).toBe(to);
});

test('on a phone a table is shaded at the edge that cuts it off', async () => {
  const page = await open('/docs/from-humanspeak', phone);
  const box = (await page.locator('.cut-right').first().elementHandle())!;
  const edges = () => box.evaluate(({ className }) => className.match(/cut-\w+/g));
  expect(await edges()).toEqual(['cut-right']);
  await box.evaluate((element) => (element.scrollLeft = element.scrollWidth));
  await expect.poll(edges).toEqual(['cut-left']);
});

test('the chosen theme outlasts a reload', async () => {
  const page = await open('/docs/getting-started', { colorScheme: 'light' });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  const dark = await background();
  await page.reload();
  await hydrated(page);
  expect(dark).not.toBe(light);
  expect(await background()).toBe(dark);
});

test('an example shows the source of each of its files', async () => {
  const page = await open('/docs/renderers');
  const example = page.locator('[data-example="components"]');
  await example.getByRole('tab', { name: 'App.svelte' }).press('ArrowRight');
  await example.getByRole('button', { name: 'Copy code' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('<summary>');
  expect(await example.getByRole('tabpanel').textContent()).toContain('<summary>');
});

test('a sample of syntax shows its result, and follows an edit', async () => {
  const page = await open('/docs/syntax');
  const sample = page.locator('.try-it', { has: page.getByRole('checkbox') });
  expect(await sample.getByRole('checkbox', { checked: true }).count()).toBe(1);
  await sample.getByRole('textbox').fill('- [x] One\n- [x] Two');
  await expect.poll(() => sample.getByRole('checkbox', { checked: true }).count()).toBe(2);
});

test('the extensions that the manual writes run', async () => {
  const page = await open('/docs/extensions');
  const list = page.locator('[data-example="own-extension"] .live .sveltedown-shopping');
  expect(await list.locator('ol > li').allTextContents()).toEqual(['Flour', 'Eggs', 'Milk']);
  await list.getByRole('button', { name: 'Copy list' }).click();
  await list.getByText('Copied').waitFor();
  const smallPrint = page.locator('[data-example="own-syntax"] .live small');
  expect(await smallPrint.textContent()).toBe('While stocks last.');
});

test.each(['fetch', 'server-sent-events', 'ai-sdk'])(
  'the %s recipe streams a whole answer',
  async (name) => {
    const live = (await open('/docs/streaming')).locator(`[data-example="${name}"] .live`);
    await live.getByRole('button', { name: 'Ask' }).click();
    await live.getByRole('cell', { name: '500 g' }).waitFor();
    await live.locator('.sveltedown-caret').waitFor({ state: 'detached' });
    expect(await live.locator('strong').textContent()).toBe('pour-over coffee');
    expect(await live.getByRole('alert').count()).toBe(0);
  },
);

test('the long transcript mounts only the messages in view', async () => {
  const live = (await open('/docs/streaming')).locator('[data-example="transcript"] .live');
  await live.scrollIntoViewIfNeeded();
  await live.getByText('Message 0', { exact: true }).waitFor();
  await live.locator('[tabindex]').evaluate((list) => (list.scrollTop = list.scrollHeight / 2));
  await live
    .getByText(/^Message \d{4}$/)
    .first()
    .waitFor();
  expect(await live.locator('strong').count()).toBeLessThan(100);
});
