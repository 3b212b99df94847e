import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

test('has exactly these entry points and exports', async () => {
  expect(Object.keys(manifest.exports)).toEqual([
    '.',
    './feed',
    './prettier',
    './types',
    './package.json',
  ]);
  expect(Object.keys(await import('@sveltedown/preprocess')).sort()).toEqual([
    'componentTag',
    'markdown',
  ]);
  expect(Object.keys(await import('@sveltedown/preprocess/feed'))).toEqual(['toFeedHtml']);
  expect(Object.keys(await import('@sveltedown/preprocess/prettier')).sort()).toEqual([
    'languages',
    'parsers',
    'printers',
  ]);
});
