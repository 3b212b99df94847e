import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFolder } from './folder.js';

const interval = 300;
const stamps = new Map<string, string>();

function listing(dir: string): string {
  const { components, prose, extensionOptions } = readFolder(dir);
  return JSON.stringify([[...components.keys()], [...prose.keys()], extensionOptions]);
}

/**
 * Gives a file that changes whenever the components folder gains or loses one. A preprocessor can
 * only depend on files that exist, so this is how a dev server learns to compile pages again.
 */
export function watchFolder(dir: string): string {
  if (stamps.has(dir)) return stamps.get(dir)!;

  const scratch = mkdtempSync(join(tmpdir(), 'sveltedown-'));
  const stamp = join(scratch, 'components.json');
  let last = listing(dir);
  writeFileSync(stamp, last);
  stamps.set(dir, stamp);
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

  // Polled, since the folder may not exist yet.
  setInterval(() => {
    try {
      const now = listing(dir);
      if (now !== last) writeFileSync(stamp, now);
      last = now;
    } catch {
      // The folder is being moved. The next look will tell.
    }
  }, interval).unref();
  return stamp;
}
