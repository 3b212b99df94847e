import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The oldest Node on which the README says that the packages install. */
const oldest = 'v20.';

const versionIn = (folder: string) =>
  execFileSync(join(folder, 'node'), ['--version'], { encoding: 'utf8' }).trim();

/**
 * The `PATH` of a user who installs the packages, and its version of Node. `pnpm run` puts the
 * workspace's own Node first, which would hide a build script that needs it.
 */
export function findUsersNode(): { path: string; version: string } {
  const folders = process.env.PATH!.split(delimiter).filter((it) => !it.includes('node_modules'));
  const withNode = folders.filter((folder) => existsSync(join(folder, 'node')));
  const chosen = withNode.find((folder) => versionIn(folder).startsWith(oldest));
  if (!chosen) {
    const problem = `No Node ${oldest}x is on the PATH, so the install cannot be tried on it.`;
    if (process.env.CI || withNode.length === 0) throw new Error(problem);
    console.warn(`SKIPPED: ${problem}`);
  }
  const folder = chosen ?? withNode[0];
  return { path: [folder, ...folders].join(delimiter), version: versionIn(folder) };
}
