import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { features } from '../src/lib/playground/features/list.ts';
import { judge } from '../src/lib/playground/replay/verdict.ts';
import { samples } from '../src/lib/playground/samples.ts';
import { press, toggle } from './playground.ts';
import { pack } from './share-links.ts';
import { open } from './site.ts';

async function openReplay(text: string, chunkSize: number) {
  const page = await open('/playground/append-only', { reducedMotion: 'reduce' });
  await page.getByLabel('Source', { exact: true }).fill(text);
  await page.getByLabel('Chunk size').selectOption(String(chunkSize));
  return page;
}

const timeline = (page: Page) => page.getByRole('slider', { name: 'Timeline' });
const position = async (page: Page) => Number(await timeline(page).getAttribute('aria-valuenow'));
const verdict = (page: Page) => page.locator('[data-verdict]').getAttribute('data-verdict');
const shown = (page: Page) => page.getByRole('region', { name: 'AppendOnly' });

test('Step adds one chunk, and times both components', async () => {
  const page = await openReplay('abcdefghijkl', 4);
  expect(await page.locator('[data-mean]').allTextContents()).toEqual(['–', '–']);
  await press(page, 'Step');
  await press(page, 'Step');
  expect(await shown(page).textContent()).toBe('abcdefgh');
  for (const mean of await page.locator('[data-mean]').allTextContents()) {
    expect(mean).toMatch(/^\d+\.\d\d ms$/);
  }
});

test('Pause holds the place, and Play goes on to the end', async () => {
  const page = await openReplay('word '.repeat(60), 1);
  await page.getByLabel('Speed').selectOption('2');
  await press(page, 'Play');
  await press(page, 'Pause');
  expect(await position(page)).toBeLessThan(300);
  await page.getByLabel('Speed').selectOption('1000');
  await press(page, 'Play');
  await expect.poll(() => position(page)).toBe(300);
});

test('another chunk size goes on from the same character', async () => {
  const page = await openReplay('abcdefghijklmnopqrstuvwxyz', 4);
  for (let chunk = 0; chunk < 3; chunk++) await press(page, 'Step');
  await page.getByLabel('Chunk size').selectOption('8');
  expect(await shown(page).textContent()).toBe('abcdefghijkl');
  await press(page, 'Step');
  expect(await shown(page).textContent()).toBe('abcdefghijklmnop');
  await page.getByLabel('Chunk size').selectOption('1');
  expect(await position(page)).toBe(16);
});

test('incomplete cuts the text off where it rests, and the code has the prop', async () => {
  const page = await openReplay('Now **bold words**', 8);
  await toggle(page, 'incomplete').check();
  await press(page, 'Step');
  expect(await shown(page).locator('strong').textContent()).toBe('bo');
  expect(await shown(page).locator('.sveltedown-caret').count()).toBe(0);
  expect(await verdict(page)).toBe('expected');
  expect(await page.locator('details pre').textContent()).toContain('{incomplete} caret');
});

test('the timeline scrubs, zooms and pans', async () => {
  const page = await openReplay('word '.repeat(80), 4);
  await timeline(page).click();
  expect(await position(page)).toBe(50);

  await press(page, 'Zoom in');
  expect(await page.getByLabel('Pan').inputValue()).toBe('25');
  await page.getByLabel('Pan').fill('50');
  await timeline(page).click();
  expect(await position(page)).toBe(75);

  await page.mouse.wheel(0, 2000);
  await expect.poll(() => page.getByLabel('Pan').isDisabled()).toBe(true);
});

test('without streaming, the light shows equal at every chunk', async () => {
  const text = '# Hi\n\n**a** [b][c] $x$\n\n1. d\n\n2\n\n```js\nlet e\n```\n\n[c]: /f\n';
  const page = await openReplay(text, 4);
  await page.getByRole('switch', { name: 'streaming' }).uncheck();
  await timeline(page).press('Home');
  for (let chunk = 0; chunk < text.length / 4; chunk++) {
    await timeline(page).press('ArrowRight');
    expect(await verdict(page), `chunk ${chunk}`).toBe('equal');
  }
});

test('with streaming, a healed end is not called equal until the stream is over', async () => {
  const page = await openReplay('Now **bold words**', 8);
  await press(page, 'Step');
  expect(await shown(page).locator('strong').textContent()).toBe('bo');
  expect(await verdict(page)).toBe('expected');
  await timeline(page).press('End');
  expect(await verdict(page)).toBe('equal');
});

test('a table of contents matches once the stream is over', async () => {
  const page = await openReplay('## Contents\n\n## One\n\na\n\n## Two\n\nb\n', 4);
  await page.getByRole('switch', { name: 'Table of contents' }).check();
  await page.getByRole('region', { name: 'Markdown' }).getByRole('link', { name: 'Two' }).waitFor();
  await timeline(page).press('Home');
  for (let chunk = 0; chunk < 9; chunk++) {
    await timeline(page).press('ArrowRight');
    expect(await verdict(page), `chunk ${chunk}`).not.toBe('fault');
  }
  expect(await verdict(page)).toBe('equal');
  expect(await shown(page).getByRole('link').allTextContents()).toEqual(['One', 'Two']);
});

test('with every switch on, the tour is equal once the stream is over', async () => {
  const on = features.map(({ id }) => id).filter((id) => id !== 'limits');
  const link = pack({ text: samples['A tour'], on, playback: { chunkSize: 256 } });
  const page = await open(`/playground/append-only${link}`, { reducedMotion: 'reduce' });
  await shown(page).getByRole('button', { name: 'Copy as one line' }).waitFor();
  await timeline(page).press('Home');
  await press(page, 'Play');
  await page.getByRole('button', { name: 'Play' }).waitFor();
  await expect.poll(() => verdict(page)).toBe('equal');
});

test('the light compares the real DOM, and reports a difference that has no excuse', async () => {
  const page = await openReplay('[a](/b)', 4);
  await shown(page)
    .locator('a')
    .evaluate((link) => link.setAttribute('href', '/c'));
  expect(await verdict(page)).toBe('fault');
});

test('a whole-document plugin excuses a difference only until the stream has settled', () => {
  const situation = { equal: false, streaming: false, wholeDocument: 'Contents', uncompared: [] };
  expect(judge({ ...situation, settled: false }).kind).toBe('expected');
  expect(judge({ ...situation, settled: true }).kind).toBe('fault');
});

test('the tint falls on the block that changed, and on no other', async () => {
  const page = await openReplay('Done.\n\nStill growing here', 4);
  await timeline(page).press('ArrowLeft');
  await timeline(page).press('ArrowLeft');
  await page.getByRole('switch', { name: 'Tint what changes' }).check();
  const tinted = await shown(page).evaluate(async (region) => {
    document
      .querySelector('.plot')!
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    await Promise.resolve();
    return Array.from(region.querySelectorAll('p'), (p) => p.getAnimations().length > 0);
  });
  expect(tinted).toEqual([false, true]);
});
