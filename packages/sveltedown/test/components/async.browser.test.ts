import { expect, test, vi } from 'vitest';
import Pending from '../fixtures/Pending.svelte';
import { show } from '../support.svelte.js';

/** A plugin that waits, for each text, until the test lets it go on. */
function gate() {
  const waiting = new Map();
  const plugin = () => (_, file) =>
    new Promise((resolve, reject) => waiting.set(String(file), { resolve, reject }));
  async function release(text, error) {
    if (error) waiting.get(text).reject(error);
    else waiting.get(text).resolve();
    await new Promise((resolve) => setTimeout(resolve));
  }
  return { rehypePlugins: [plugin], release };
}

test('shows pending first, and later the last result while it works', async () => {
  const { rehypePlugins, release } = gate();
  const view = show(Pending, { content: 'one', rehypePlugins });
  expect(view.html()).toBe('<i>waiting</i>');
  await release('one');
  const paragraph = view.target.querySelector('p');
  view.set({ content: 'two' });
  expect(view.html()).toBe('<p>one</p>');
  await release('two');
  expect(paragraph.textContent).toBe('two');
});

test('the latest content wins a race', async () => {
  const { rehypePlugins, release } = gate();
  const view = show(Pending, { content: 'slow', rehypePlugins });
  view.set({ content: 'fast' });
  await release('fast');
  await release('slow');
  expect(view.html()).toBe('<p>fast</p>');
});

test('a plugin that rejects leaves plain text, and the next content recovers', async () => {
  const { rehypePlugins, release } = gate();
  const onerror = vi.fn();
  const view = show(Pending, { content: '*a*', rehypePlugins, onerror });
  await release('*a*', new Error('offline'));
  expect(view.target.textContent).toBe('*a*');
  expect(onerror.mock.calls[0][0].message).toContain('offline');
  view.set({ content: '*b*' });
  await release('*b*');
  expect(view.html()).toBe('<p><em>b</em></p>');
});
