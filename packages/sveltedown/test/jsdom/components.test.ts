import { expect, test, vi } from 'vitest';
import { code } from '../../src/extensions/code/index.js';
import { controls } from '../../src/extensions/controls/index.js';
import { AppendOnly, Markdown, stickToBottom } from '../../src/index.js';
import { show } from '../support.svelte.js';

test('a stream with every decoration shows its text at once', () => {
  const onerror = vi.fn();
  const props = { streaming: true, caret: true, fade: true, smooth: true, onerror };
  const view = show(AppendOnly, { content: 'One', ...props });
  view.set({ content: 'One **two' });
  expect(view.target.textContent).toBe('One two');
  expect(view.target.querySelector('.sveltedown-caret')).not.toBe(null);
  expect(onerror).not.toHaveBeenCalled();
});

test('code with a maxHeight, and an image with controls, are drawn', () => {
  const onerror = vi.fn();
  const extensions = [code({ maxHeight: '10em' }), controls()];
  const content = '![a](/b.png)\n\n```\nlet a';
  const view = show(AppendOnly, { content, streaming: true, extensions, onerror });
  view.set({ content: `${content}\nlet b` });
  expect(view.target.querySelector('code').textContent).toContain('let b');
  expect(view.target.querySelector('img').alt).toBe('a');
  expect(onerror).not.toHaveBeenCalled();
});

test('stickToBottom attaches and detaches', () => {
  expect(() => stickToBottom(document.createElement('div'))()).not.toThrow();
});

test.for([
  [{ md: 'a' }, 'no prop "md". Did you mean content?'],
  [{ contnet: 'a' }, 'Did you mean content?'],
  [{ urlTransfrom: (url) => url }, 'Did you mean urlTransform?'],
  [{ streaming: true }, 'It is a prop of <AppendOnly>.'],
])('the unknown prop in %o gets a warning', ([props, message]) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  show(Markdown, { think: () => {}, ...props });
  expect(warn.mock.calls.flat()).toEqual([expect.stringContaining(message)]);
  warn.mockRestore();
});

test('pluginElements gets no warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  show(Markdown, { content: 'a', pluginElements: ['style'] });
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

test('ids that two messages share get a warning, unless each has an idPrefix', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const content = 'a[^1]\n\n[^1]: note';
  for (const idPrefix of ['a-', 'b-', undefined]) show(Markdown, { content, idPrefix });
  expect(warn).not.toHaveBeenCalled();
  show(AppendOnly, { content });
  expect(warn.mock.calls.flat()).toEqual([expect.stringContaining('idPrefix')]);
  warn.mockRestore();
});
