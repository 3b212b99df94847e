import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { open, phone, scrollsSideways, violations } from './site.ts';

const path = '/playground/chat';
const slow = 'Why does my chat slow down?';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const newest = (page: Page) => page.locator('article[aria-live="polite"]');
const transcript = (page: Page) => page.getByRole('region', { name: 'Transcript' });
const distanceToEnd = (page: Page) =>
  transcript(page).evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop);

/** Opens the chat on a clock that moves only in `playUntil`, so that no moment is missed. */
async function openPaused(options = {}) {
  const page = await open(path, options);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
  return page;
}

async function playUntil(page: Page, selector: string) {
  for (let time = 0; (await newest(page).locator(selector).count()) === 0; time += 100) {
    expect(time, selector).toBeLessThan(20_000);
    await page.clock.runFor(100);
  }
}

async function finished(page: Page) {
  await button(page, 'Regenerate').waitFor();
  await page.locator('.sveltedown-caret').waitFor({ state: 'detached' });
}

async function ask(page: Page, question: string) {
  await button(page, question).click();
  await finished(page);
}

test('an answer brings reasoning, a tool call, a formula, code, and then its sources', async () => {
  const page = await openPaused();
  const answer = newest(page);
  await button(page, slow).click();

  await playUntil(page, 'details[open] p');
  expect(await answer.getAttribute('aria-busy')).toBe('true');
  expect(await answer.locator('summary').textContent()).toBe('Thinking…');

  await playUntil(page, '.tool:has-text("Calling") code:has-text("query")');
  expect(await answer.locator('details').getAttribute('open')).toBe(null);

  await playUntil(page, '.footnotes:has-text("16,000")');
  expect(await answer.locator('.tool code').innerText()).toBe(
    '{"query": "cost of a *chunk*", "pages": ["append-only", "text-stream"], "__limit__": 3}',
  );
  expect(await answer.textContent()).toContain('the open end [1].');
  expect(await answer.locator('.sveltedown-citation').count()).toBe(0);

  await page.clock.resume();
  await finished(page);
  expect(await answer.getAttribute('aria-busy')).toBe('false');
  expect(await answer.locator('.sveltedown-citation').count()).toBe(3);
  expect(await answer.locator('.katex-display').count()).toBe(1);
  await answer.locator('pre span[style*="color"]').first().waitFor();
  await expect.poll(() => distanceToEnd(page)).toBeLessThan(2);

  await answer.locator('.sveltedown-citation').nth(1).hover();
  await page.getByRole('link', { name: 'TextStream and stickToBottom' }).waitFor();
});

test('a burst is shown over several frames, and fades in', async () => {
  const page = await openPaused();
  await button(page, slow).click();
  await playUntil(page, 'details p .sveltedown-fade');
  const texts = new Set();
  for (let frame = 0; frame < 12; frame++) {
    await page.clock.runFor(16);
    texts.add(await newest(page).textContent());
  }
  expect(texts.size).toBeGreaterThan(8);
});

test('reasoning that the reader closes stays closed while it arrives', async () => {
  const page = await openPaused();
  await button(page, slow).click();
  await playUntil(page, 'details[open] p');
  await newest(page).locator('summary').click();
  await playUntil(page, 'details strong');
  expect(await newest(page).locator('details').getAttribute('open')).toBe(null);
});

test('Stop leaves a tidy answer, and Regenerate puts another in its place', async () => {
  const page = await openPaused({ reducedMotion: 'reduce' });
  await button(page, slow).click();
  await playUntil(page, '> p a.sveltedown-pending:has-text("the streaming")');
  await button(page, 'Stop').click();
  await page.clock.resume();
  await finished(page);

  const last = newest(page).locator('> p').last();
  expect(await last.textContent()).toMatch(/an example in the streaming recipes$/);
  expect(await last.locator('a').count()).toBe(0);
  await page.getByText('Stopped', { exact: false }).and(page.locator('.actions')).waitFor();

  await button(page, 'Copy').last().click();
  await button(page, 'Copied').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /in the streaming recipes$/,
  );

  await button(page, 'Regenerate').click();
  await newest(page).locator('table').waitFor();
  await finished(page);
  expect(await page.locator('.question', { hasText: slow }).count()).toBe(1);
  expect(await page.locator('.actions', { hasText: 'Stopped' }).count()).toBe(0);
});

test('Copy gives rich and plain text, with TeX and without the reasoning', async () => {
  const page = await open(path);
  await ask(page, slow);
  await button(page, 'Copy').last().click();
  await button(page, 'Copied').waitFor();
  const [plain, rich] = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const read = async (type: string) => (await item.getType(type)).text();
    return Promise.all([read('text/plain'), read('text/html')]);
  });
  expect(plain).toMatch(/^Most likely it parses the whole answer/);
  expect(plain).toContain('\\frac{n(n+1)}{2}');
  expect(rich).toContain('<strong>parses the whole answer again at every chunk</strong>');
  expect(rich).not.toMatch(/smells|__limit__/);
});

test('on a dark phone, a note leads into its own message, and axe passes', async () => {
  const page = await open(path, { ...phone, colorScheme: 'dark', reducedMotion: 'reduce' });
  await ask(page, 'How do I retry a request?');
  const href = await newest(page).locator('[data-footnote-ref]').getAttribute('href');
  expect(href).toMatch(/^#turn-1-/);
  expect(await newest(page).locator(href!).textContent()).toContain('7.75 seconds');
  expect(await violations(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);
});

test('a typed question stays text, and is told that it has no recording', async () => {
  const page = await open(path);
  await page.getByLabel('Question').fill('Is <b>this</b> **bold**?');
  await page.keyboard.press('Enter');
  await newest(page).getByText('cannot answer that').waitFor();
  expect(await page.locator('.question').last().textContent()).toBe('Is <b>this</b> **bold**?');
});

test('2,000 messages open at their end, and an answer streams below them', async () => {
  const page = await open(path);
  await page.getByRole('switch', { name: '2,000 messages' }).check();
  await page.getByText('1000. What should Stop do?').waitFor();
  await expect.poll(() => distanceToEnd(page)).toBeLessThan(2);
  expect(await page.locator('article').count()).toBeLessThan(20);

  await transcript(page).press('Home');
  await page.getByText(/^1\. How do I/).waitFor();

  await ask(page, slow);
  expect(await newest(page).textContent()).toContain('to show 16,000');
  await expect.poll(() => distanceToEnd(page)).toBeLessThan(2);
});

test('the recipes lead to the page, which shows the source that it runs', async () => {
  const page = await open('/docs/streaming');
  await page.getByRole('link', { name: 'chat playground' }).click();
  await page.getByRole('tab', { name: 'Chat.svelte' }).click();
  expect(await page.getByRole('tabpanel').textContent()).toContain('{@attach stickToBottom}');
});

test('the streaming playground can pace its text, and ends equal', async () => {
  const page = await open('/playground/append-only');
  await page.getByLabel('Source', { exact: true }).fill('Some **words**. '.repeat(20));
  await page.getByRole('switch', { name: 'smooth' }).check();
  await page.getByLabel('Speed').selectOption('2');
  await page.getByLabel('Chunk size').selectOption('256');
  const lengths = await page.getByRole('region', { name: 'AppendOnly' }).evaluateHandle((pane) => {
    const seen = new Set();
    const everything = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => seen.add(pane.textContent.length)).observe(pane, everything);
    return seen;
  });
  await page.getByRole('button', { name: 'Stream' }).click();
  // Unpaced, two chunks give three lengths: empty, one and both.
  await expect.poll(() => lengths.evaluate((seen) => seen.size)).toBeGreaterThan(3);
  await button(page, 'Play').waitFor();
  await page.locator('[data-verdict="equal"]').waitFor();
});
