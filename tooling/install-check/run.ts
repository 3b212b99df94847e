// Installs the packages as the README says to, in new apps outside the checkout, and uses them.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pnpm, readManifest, root, run } from '../workspace.ts';
import { createApp } from './app.ts';
import { checkFirstExample } from './first-example.ts';
import { checkKit2 } from './kit-2.ts';
import { checkPages } from './pages.ts';
import { findUsersNode } from './users-node.ts';

const scratch = mkdtempSync(join(tmpdir(), 'sveltedown-install-'));
const usersNode = findUsersNode();

/** SvelteKit needs a newer Node than the install does, so this runs on the workspace's. */
async function checkApp(app: string, folders: string[]): Promise<void> {
  await run(app, ['npm', 'run', 'check']);
  await run(app, ['npm', 'run', 'build']);
  await checkPages(join(app, 'build'), folders);
}

const folders = readdirSync(join(root, 'packages'));
const manifests = folders.map((folder) => readManifest(join(root, 'packages', folder)));

async function pack(): Promise<string[]> {
  await run(root, ['npm', 'run', 'tarballs'], usersNode.path);
  return manifests.map(({ name }) => {
    return join(root, 'tarballs', `${name.replace('@', '').replace('/', '-')}.tgz`);
  });
}

async function checkTarballs(tarballs: string[]): Promise<void> {
  const app = createApp(join(scratch, 'npm'), folders);
  await run(app, ['npm', 'install', '--no-audit', '--no-fund', ...tarballs], usersNode.path);

  for (const { name, peerDependenciesMeta = {} } of manifests) {
    for (const peer of Object.keys(peerDependenciesMeta)) {
      const present = existsSync(join(app, 'node_modules', peer));
      assert(!present, `${peer} was installed, though it is an optional peer of ${name}.`);
    }
  }
  await checkApp(app, folders);
  await checkFirstExample(app);
}

/** Git hands over the last commit, so this does not see uncommitted changes. */
async function checkGitUrl(): Promise<void> {
  const app = createApp(join(scratch, 'pnpm'), ['sveltedown']);
  const repo = `git+${pathToFileURL(root)}`;
  const url = `${repo}#path:packages/sveltedown`;
  await run(app, [...pnpm, 'add', `--allow-build=sveltedown@${repo}`, url], usersNode.path);
  await checkApp(app, ['sveltedown']);
}

const packed = pack();
const results = await Promise.allSettled([
  packed.then(checkTarballs),
  packed.then((tarballs) => checkKit2(join(scratch, 'kit-2'), tarballs, usersNode.path)),
  checkGitUrl(),
]);
const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
if (errors.length > 0) {
  throw new AggregateError(errors, `The install check failed. Its apps are kept in ${scratch}.`);
}
rmSync(scratch, { recursive: true });
console.log(
  `\nOn Node ${usersNode.version}, the packages install from tarballs and from git, and work in SvelteKit 2 and 3.`,
);
