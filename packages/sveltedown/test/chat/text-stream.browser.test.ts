import { expect, onTestFinished, test, vi } from 'vitest';
import { TextStream } from '../../src/index.js';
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

test.for([['reason'], [new Error('stop')]])(
  'a fetch that is aborted with %o after its headers sets no error',
  async ([reason]) => {
    const controller = new AbortController();
    const url = URL.createObjectURL(new Blob(['a'.repeat(20e6)]));
    onTestFinished(() => URL.revokeObjectURL(url));
    const stream = new TextStream(await fetch(url, { signal: controller.signal }));
    await Promise.resolve();
    controller.abort(reason);
    await expect.poll(() => stream.streaming, { timeout: 30_000 }).toBe(false);
    expect([stream.text.length < 20e6, stream.error]).toEqual([true, undefined]);
  },
);
