import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');

interface Manifest {
  name: string;
  version: string;
  exports?: Record<string, unknown>;
  packageManager?: string;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, unknown>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The command that runs the workspace's version of pnpm. */
export const pnpm = ['npx', '--yes', readManifest(root).packageManager!];

/** Runs a command in a folder, and rejects if it fails. */
export async function run(cwd: string, command: string[], path = process.env.PATH): Promise<void> {
  const line = command.join(' ');
  console.log(`\n$ ${line}`);
  // pnpm points NODE_PATH into the workspace, where a missing dependency would be found.
  const env = { ...process.env, NODE_PATH: '', PATH: path };
  const [status] = await once(
    spawn(command[0], command.slice(1), { cwd, env, stdio: 'inherit' }),
    'exit',
  );
  if (status !== 0) throw new Error(`"${line}" failed in ${cwd}.`);
}
