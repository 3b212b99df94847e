import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

test('renderers are typed by their tag', { timeout: 300_000 }, () => {
  const manifest = createRequire(import.meta.url).resolve('svelte-check/package.json');
  const command = join(dirname(manifest), 'bin/svelte-check');
  const { stdout } = spawnSync(
    process.execPath,
    [command, '--tsconfig', 'tsconfig.json', '--output', 'machine'],
    { cwd: join(import.meta.dirname, 'types'), encoding: 'utf8' },
  );
  expect(stdout).toMatch(/COMPLETED [1-9]\d* FILES 0 ERRORS/);
});
