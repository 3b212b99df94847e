import { afterEach, expect, test, vi } from 'vitest';
import { AppendOnly } from '../../src/index.js';
import { show } from '../support.svelte.js';

const props = { content: 'Stored', streaming: true, smooth: true, caret: true };
const content = `Stored and ${'**more** words '.repeat(20)}end`;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('a burst is spread over frames, healed, and the caret stays to its end', async () => {
  vi.useFakeTimers();
  const view = show(AppendOnly, props);
  expect(view.target.textContent).toBe('Stored');
  view.set({ content, streaming: false });

  const frames = new Set();
  while (view.target.querySelector('.sveltedown-caret') && frames.size < 100) {
    frames.add(view.target.textContent);
    await vi.advanceTimersByTimeAsync(16);
  }
  expect(frames.size).toBeGreaterThan(10);
  expect(frames.size).toBeLessThan(16);
  expect([...frames].filter((text) => text.includes('*'))).toEqual([]);
  expect(view.target.textContent).toBe(content.replaceAll('*', ''));
});

test.for([
  ['in a hidden tab', () => vi.spyOn(document, 'hidden', 'get').mockReturnValue(true)],
  ['under reduced motion', () => vi.spyOn(window, 'matchMedia').mockReturnValue({ matches: true })],
])('text shows at once %s', ([, arrange]) => {
  const view = show(AppendOnly, props);
  arrange();
  view.set({ content });
  expect(view.target.textContent).toMatch(/end$/);
});

test('a finished message that changes shows at once', () => {
  const view = show(AppendOnly, { ...props, streaming: false });
  view.set({ content });
  expect(view.target.textContent).toMatch(/end$/);
});
