import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

test('has exactly these entry points and exports', async () => {
  expect(Object.keys(manifest.exports)).toEqual(['.', './prettier', './types', './package.json']);
  expect(Object.keys(await import('@sveltedown/preprocess'))).toEqual(['markdown']);
  expect(Object.keys(await import('@sveltedown/preprocess/prettier')).sort()).toEqual([
    'languages',
    'parsers',
    'printers',
  ]);
});
