import { createBundledHighlighter } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { expect, test, vi } from 'vitest';
import { loadGrammar } from '../../src/extensions/code/shiki.js';

const highlighterWith = (json) =>
  createBundledHighlighter({
    langs: { json },
    themes: { nord: () => import('shiki/themes/nord.mjs') },
    engine: () => createJavaScriptRegexEngine(),
  })({ langs: [], themes: ['nord'] });

test('blocks that mount together import their language once', async () => {
  const json = vi.fn(() => import('shiki/langs/json.mjs'));
  const highlighter = await highlighterWith(json);
  const blocks = Array.from({ length: 50 }, () => loadGrammar('json', { highlighter }));
  expect(await Promise.all(blocks)).not.toContain(undefined);
  expect(json).toHaveBeenCalledTimes(1);
});

test('a language that failed to load is asked for again', async () => {
  const json = vi.fn(() => import('shiki/langs/json.mjs'));
  json.mockRejectedValueOnce(new Error('offline'));
  const highlighter = await highlighterWith(json);
  await expect(loadGrammar('json', { highlighter })).rejects.toThrow('offline');
  expect(await loadGrammar('json', { highlighter })).toBeDefined();
});
