import { svelte } from '@sveltejs/vite-plugin-svelte';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildEnvironmentOptions, type Rolldown } from 'vite';

export const appRoot = join(import.meta.dirname, '../..');
export const distRoot = join(appRoot, 'dist');

/** Builds the workspace's packages that this app imports. Turbo skips those that are up to date. */
export function buildPackages(): void {
  const { status } = spawnSync('turbo run build "--filter=bench^..." --output-logs=errors-only', {
    cwd: join(appRoot, '../..'),
    shell: true,
    // Standard output is kept for the report.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) throw new Error('The packages did not build.');
}

/** A production build, as an app's would be. */
export async function bundle(options: BuildEnvironmentOptions) {
  process.env.NODE_ENV = 'production';
  const result = await build({
    root: appRoot,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false })],
    build: { modulePreload: false, reportCompressedSize: false, ...options },
  });
  return (result as Rolldown.RolldownOutput).output;
}

/** Builds `src/pages/<page>.ts` into `dist/<folder>`, as a module that keeps its exports. */
export async function buildPage(page: string, folder: string, readable: boolean): Promise<void> {
  const outDir = join(distRoot, folder);
  await bundle({
    outDir,
    minify: !readable,
    sourcemap: readable,
    rolldownOptions: {
      input: join(appRoot, 'src/pages', `${page}.ts`),
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: 'page.js' },
    },
  });
  writeFileSync(join(outDir, 'index.html'), `<!doctype html><title>${page}</title><body></body>`);
}

/** The package that a bundled file belongs to. */
export function packageOf(file: string): string {
  const path = file.replaceAll('\\', '/');
  const installed = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path);
  return (installed ?? /packages\/([^/]+)\/dist\//.exec(path))?.[1] ?? 'bench';
}

/** A bundled file's path, from its package's name on. */
export function shortPath(file: string): string {
  return file.replaceAll('\\', '/').replace(/.*(node_modules|packages|apps)\/|^(\.\.\/)+/, '');
}
