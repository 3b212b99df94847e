import { expect, test, vi } from 'vitest';
import { mermaid } from '../../src/extensions/mermaid/index.js';
import { AppendOnly } from '../../src/index.js';
import { show } from '../support.svelte.js';

test('Stop takes the caret and the partial link away, and keeps the other nodes', () => {
  const content = 'First.\n\nRead **all of [the docs](https://exa';
  const view = show(AppendOnly, { content, streaming: true, caret: true });
  const kept = [...view.target.querySelectorAll('p, strong')];

  view.set({ streaming: false, incomplete: true });
  expect(view.html()).toBe('<p>First.</p>\n<p>Read <strong>all of the docs</strong></p>');
  expect(kept.map((node) => node.isConnected)).toEqual([true, true, true]);

  view.set({ content: `${content}mple.com)**`, streaming: true });
  expect(view.target.querySelector('a').href).toBe('https://example.com/');
});

test('a diagram that was cut off shows its source and no error', { timeout: 120_000 }, async () => {
  const onerror = vi.fn();
  const content = '```mermaid\nflowchart TD\n  A[Order] --> B[Pa';
  const cut = show(AppendOnly, { content, incomplete: true, extensions: [mermaid({ onerror })] });
  // Diagrams are drawn in turn, so the first has been tried once the second has failed.
  const finished = show(AppendOnly, { content, extensions: [mermaid()] });
  const errorIn = ({ target }) => target.querySelector('.sveltedown-diagram-error');
  await vi.waitUntil(() => errorIn(finished), { timeout: 100_000 });

  expect(errorIn(cut)).toBeNull();
  expect(cut.target.querySelector('pre').textContent).toContain('B[Pa');
  expect(onerror).not.toHaveBeenCalled();
});
