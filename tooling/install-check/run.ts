// Installs the packages as the README says to, in new apps outside the checkout, and uses them.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createApp, readManifest, root, run } from './app.ts';
import { checkPages } from './pages.ts';

const scratch = mkdtempSync(join(tmpdir(), 'sveltedown-install-'));

async function checkApp(app: string, folders: string[]): Promise<void> {
  run(app, 'npm', 'run', 'check');
  run(app, 'npm', 'run', 'build');
  await checkPages(join(app, 'build'), folders);
}

async function checkTarballs(): Promise<void> {
  const folders = readdirSync(join(root, 'packages'));
  const manifests = folders.map((folder) => readManifest(join(root, 'packages', folder)));
  const tarballs = manifests.map(({ name }) => {
    return join(root, 'tarballs', `${name.replace('@', '').replace('/', '-')}.tgz`);
  });

  const app = createApp(join(scratch, 'npm'), folders);
  run(root, 'npm', 'run', 'tarballs');
  run(app, 'npm', 'install', '--no-audit', '--no-fund', ...tarballs);

  for (const { name, peerDependenciesMeta = {} } of manifests) {
    for (const peer of Object.keys(peerDependenciesMeta)) {
      const present = existsSync(join(app, 'node_modules', peer));
      assert(!present, `${peer} was installed, though it is an optional peer of ${name}.`);
    }
  }
  await checkApp(app, folders);
}

/** Git hands over the last commit, so this does not see uncommitted changes. */
async function checkGitUrl(): Promise<void> {
  const app = createApp(join(scratch, 'pnpm'), ['sveltedown']);
  const repo = `git+${pathToFileURL(root)}`;
  const url = `${repo}#path:packages/sveltedown`;
  const pnpm = readManifest(root).packageManager!;
  run(app, 'npx', '--yes', pnpm, 'add', `--allow-build=sveltedown@${repo}`, url);
  await checkApp(app, ['sveltedown']);
}

try {
  await checkTarballs();
  await checkGitUrl();
  rmSync(scratch, { recursive: true });
  console.log('\nThe packages install and work, from tarballs with npm and from git with pnpm.');
} catch (error) {
  console.error(`\nThe install check failed. Its apps are kept in ${scratch}.`);
  throw error;
}
