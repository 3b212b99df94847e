// These read `dist`, as an app does.

import { svelte } from '@sveltejs/vite-plugin-svelte';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const app = join(import.meta.dirname, 'extensions/without-svelte.js');

test('syntax extensions, a third party’s among them, run in plain Node', () => {
  const html = execFileSync(process.execPath, [app], { encoding: 'utf8' });
  for (const part of [
    'markdown-alert-tip',
    '<math',
    '<strong>「a」',
    '<kbd>',
    '<li>c',
    '<hr class="page">',
  ])
    expect(html).toContain(part);
});

test('in a Svelte app they bring no component and no style', async () => {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false })],
    build: { write: false, minify: false, rolldownOptions: { input: app, external: ['katex'] } },
  });
  const modules = output.flatMap((file) => Object.keys(file.modules ?? {}));
  expect(modules).toContain(join(root, 'dist/extension/syntax.js'));
  expect(modules.filter((id) => /\.svelte|node_modules\/svelte\//.test(id))).toEqual([]);
  expect(output.filter(({ type }) => type !== 'chunk')).toEqual([]);
});
