// Runs the packages' tests on the oldest and on the newest version in range of every peer. It works
// in a clone of the last commit. Usage: check-peers.ts [oldest | newest]

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { globSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pnpm, readManifest, root, run } from './workspace.ts';

const published = 'packages/*';
const tested = [published, 'tooling/smoke'];
// The parser's own tests are long, and meet no peer.
const leftOut = 'packages/sveltedown/test/{incremental,micromark,pipeline}/*.test.ts';
const pathsOf = (patterns: string[], cwd: string) =>
  globSync(patterns, { cwd }).map((path) => join(cwd, path));

/** Each peer that is not one of ours, with its range. */
function readPeers(clone: string): Map<string, string> {
  const manifests = pathsOf([published], clone).map(readManifest);
  const peers = new Map<string, string>();
  for (const { peerDependencies = {} } of manifests) {
    for (const [name, range] of Object.entries(peerDependencies)) {
      assert.equal(
        peers.get(name) ?? range,
        range,
        `The packages disagree on the range of ${name}.`,
      );
      peers.set(name, range);
    }
  }
  for (const { name } of manifests) peers.delete(name);
  return peers;
}

/** The released versions in a range, oldest first. */
function versionsOf(name: string, range: string): string[] {
  const query = ['view', `${name}@${range}`, 'version', '--json'];
  const versions: string[] = [JSON.parse(execFileSync('npm', query, { encoding: 'utf8' }))].flat();
  return versions.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

async function install(clone: string, versions: Map<string, string>): Promise<void> {
  const expected = new Map<string, string>();
  for (const folder of pathsOf(tested, clone)) {
    const manifest = readManifest(folder);
    for (const [name, version] of versions) {
      if (!manifest.devDependencies?.[name]) continue;
      manifest.devDependencies[name] = version;
      expected.set(join(folder, 'node_modules', name), version);
    }
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, undefined, 2));
  }
  await run(clone, [...pnpm, 'install', '--no-frozen-lockfile']);
  for (const [folder, version] of expected) assert.equal(readManifest(folder).version, version);
}

/** Tells whether the tests pass at one end of the ranges. */
async function check(end: string): Promise<boolean> {
  const clone = mkdtempSync(join(tmpdir(), `sveltedown-${end}-peers-`));
  await run(root, ['git', 'clone', '--quiet', root, clone]);
  for (const file of pathsOf([leftOut], clone)) rmSync(file);
  const versions = new Map<string, string>();
  for (const [name, range] of readPeers(clone)) {
    versions.set(name, versionsOf(name, range).at(end === 'oldest' ? 0 : -1)!);
  }
  const subject = `the ${end} peers: ${[...versions].map((pair) => pair.join(' ')).join(', ')}`;
  console.log(`\nTesting with ${subject}.`);

  try {
    await install(clone, versions);
    const filters = tested.map((pattern) => `--filter=./${pattern}`);
    await run(clone, [
      ...pnpm,
      'exec',
      'turbo',
      'run',
      'test',
      '--continue',
      '--concurrency=2',
      ...filters,
    ]);
  } catch (error) {
    console.error(`\nFAILED with ${subject}. The clone is kept.\n${error}`);
    return false;
  }
  rmSync(clone, { recursive: true });
  console.log(`\nThe tests pass with ${subject}.`);
  return true;
}

const ends = ['oldest', 'newest'];
const asked = process.argv.slice(2);
assert(
  asked.every((end) => ends.includes(end)),
  'Give "oldest", "newest", or nothing for both.',
);
for (const end of asked.length > 0 ? asked : ends) {
  if (!(await check(end))) process.exitCode = 1;
}
