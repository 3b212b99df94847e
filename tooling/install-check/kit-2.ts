import assert from 'node:assert/strict';
import { cpSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, root, run } from '../workspace.ts';
import { workspaceVersion } from './app.ts';
import { codeBlock } from './code-block.ts';
import { checkPages } from './pages.ts';

/** SvelteKit 2, with the Vite that most of its apps have. */
const tools = {
  '@sveltejs/adapter-static': '3.0.11',
  '@sveltejs/kit': '2.70.4',
  '@sveltejs/vite-plugin-svelte': '6.2.4',
  vite: '7.3.8',
};

/** The entry points that are for components alone. A config file can import all others. */
const notForConfigs = /^\.(\/code\/compiled|\/styles\.css)?$|\.json$/;

function createApp(app: string): void {
  mkdirSync(app);
  cpSync(join(import.meta.dirname, 'app/src'), join(app, 'src'), { recursive: true });
  cpSync(join(import.meta.dirname, 'kit-2'), app, { recursive: true });

  const libraries = ['katex', 'shiki', 'svelte'].map((name) => [name, workspaceVersion(name)]);
  const devDependencies = { ...tools, ...Object.fromEntries(libraries) };
  const manifest = { private: true, type: 'module', devDependencies };
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest, undefined, 2));

  const page = 'apps/docs/src/routes/docs/build-extensions/+page.md';
  const imports = Object.keys(readManifest(join(root, 'packages/sveltedown')).exports!)
    .filter((entry) => !notForConfigs.test(entry))
    .map((entry) => `import 'sveltedown${entry.slice(1)}';\n`);
  const config = codeBlock(page, 'js title="svelte.config.js"');
  writeFileSync(join(app, 'svelte.config.js'), imports.join('') + config);
}

/** Builds a markdown route with the manual's svelte.config.js, all on the user's Node. */
export async function checkKit2(app: string, tarballs: string[], path: string): Promise<void> {
  createApp(app);
  await run(app, ['npm', 'install', '--no-audit', '--no-fund', ...tarballs], path);
  await run(app, ['npx', 'vite', 'build'], path);

  for (const file of globSync(join(app, 'build/**/*.js'))) {
    assert(!readFileSync(file, 'utf8').includes('scopeName'), `Shiki is in ${file}.`);
  }
  await checkPages(join(app, 'build'), ['kit-2']);
}
