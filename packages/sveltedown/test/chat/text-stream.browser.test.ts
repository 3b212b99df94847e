import { expect, onTestFinished, test, vi } from 'vitest';
import { show } from '../support.svelte.js';
import Reading from './app/Reading.svelte';

async function* words(count) {
  for (let index = 0; index < count; index++) {
    await scheduler.postTask(() => {});
    yield 'a ';
  }
}

function read(source) {
  const paragraph = show(Reading, { source }).target.querySelector('p');
  const ended = expect.poll(() => paragraph.ariaBusy, { timeout: 30_000 }).toBe('false');
  return { paragraph, ended };
}

test('updates the page at most once a frame', async () => {
  // Without timers, a slow machine cannot be taken for a hidden tab.
  const frames = [];
  const hold = vi.spyOn(window, 'setTimeout').mockImplementation(() => 0);
  onTestFinished(() => hold.mockRestore());
  const paragraph = show(Reading, { source: words(2000) }).target.querySelector('p');
  await new Promise((resolve) => {
    new MutationObserver(() => {
      frames.push(document.timeline.currentTime);
      if (paragraph.ariaBusy === 'false') resolve();
    }).observe(paragraph, { subtree: true, characterData: true, attributes: true });
  });

  expect(paragraph.textContent).toBe('a '.repeat(2000));
  expect(new Set(frames).size).toBe(frames.length);
});

test('finishes where no frame is drawn', async () => {
  const hold = vi.spyOn(window, 'requestAnimationFrame').mockImplementation(() => 0);
  onTestFinished(() => hold.mockRestore());
  const { paragraph, ended } = read(words(50));
  await ended;
  expect(paragraph.textContent).toBe('a '.repeat(50));
});
