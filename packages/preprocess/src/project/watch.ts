import { mkdtempSync, rmSync, watch as watchNatively, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readFolder } from './folder.js';
import type { Lookups } from './lookups.js';

const interval = 300;

interface Watch {
  stamp: string;
  /** The state of what is watched, and what that was when last read. */
  read: () => string;
  last: string;
}

const watches = new Map<string, Watch>();
const hurried = new Set<string>();
let scratch: string | undefined;

function listing(dir: string): string {
  const { components, prose, extensionOptions } = readFolder(dir);
  return JSON.stringify([[...components.keys()], [...prose.keys()], extensionOptions]);
}

function poll(): void {
  for (const watch of watches.values()) {
    try {
      const now = watch.read();
      if (now !== watch.last) writeFileSync(watch.stamp, now);
      watch.last = now;
    } catch {
      // A folder is being moved. The next look will tell.
    }
  }
}

/** Polls, since what is watched may not exist yet. It gives the folder for the stamps. */
function start(): string {
  const folder = mkdtempSync(join(tmpdir(), 'sveltedown-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  setInterval(poll, interval).unref();
  return folder;
}

/**
 * Gives a stamp: a file that changes whenever `read` does. A preprocessor can only depend on files
 * that exist, so this is how a dev server learns to compile pages again.
 */
function watch(key: string, read: () => string, last: string): string {
  scratch ??= start();
  const stamp = watches.get(key)?.stamp ?? join(scratch, `${watches.size}.stamp`);
  if (!watches.has(key)) writeFileSync(stamp, last);
  watches.set(key, { stamp, read, last });
  return stamp;
}

/** A stamp that changes when the components folder gains or loses a file. */
export function watchFolder(dir: string): string {
  return watches.get(dir)?.stamp ?? watch(dir, () => listing(dir), listing(dir));
}

/**
 * Polls as soon as a folder changes. SvelteKit reloads the browser when a route's folder gains a
 * file, and an update that comes during that reload is lost.
 */
function hurry(folder: string): void {
  if (hurried.has(folder)) return;
  try {
    watchNatively(folder, { persistent: false }, poll).on('error', () => hurried.delete(folder));
    hurried.add(folder);
  } catch {
    // The folder does not exist yet, so the interval must do.
  }
}

/** A stamp that changes when a file appears that `page` looked for. */
export function watchLookups(page: string, lookups: Lookups): string {
  for (const file of lookups.missing) hurry(dirname(file));
  return watch(page, () => String(lookups.unchanged), 'true');
}
