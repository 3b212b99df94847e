import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, root } from '../workspace.ts';

const tools = [
  '@sveltejs/adapter-static',
  '@sveltejs/kit',
  '@sveltejs/vite-plugin-svelte',
  'svelte',
  'svelte-check',
  'typescript',
  'vite',
];

/** The workspace's own version, so that the result depends on the commit and not on the day. */
export const workspaceVersion = (name: string) =>
  readManifest(join(root, 'apps/docs/node_modules', name)).version;

/** Writes a bare SvelteKit app, and lays over it the files that use each of these packages. */
export function createApp(app: string, folders: string[]): string {
  cpSync(join(import.meta.dirname, 'app'), app, { recursive: true });
  for (const folder of folders) {
    const files = join(import.meta.dirname, 'packages', folder);
    if (!existsSync(files)) {
      throw new Error(`packages/${folder} needs a page in ${files}, and an entry in pages.ts.`);
    }
    cpSync(files, app, { recursive: true });
  }

  const manifest = {
    private: true,
    type: 'module',
    scripts: { check: 'svelte-kit sync && svelte-check --fail-on-warnings', build: 'vite build' },
    devDependencies: Object.fromEntries(tools.map((tool) => [tool, workspaceVersion(tool)])),
  };
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest, undefined, 2));
  return app;
}
