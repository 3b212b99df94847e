import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { join } from 'node:path';
import { appRoot } from './build.ts';
import type { Table } from './report.ts';

/** Of the library's own package, or else of this app's. */
function versionOf(name: string): string {
  const manifest = ['node_modules/sveltedown/node_modules', 'node_modules']
    .map((folder) => join(appRoot, folder, name, 'package.json'))
    .find(existsSync);
  return manifest ? JSON.parse(readFileSync(manifest, 'utf8')).version : 'not installed';
}

export function describeMachine(browserVersion: string, packages: string[]): Table {
  const facts = {
    Processor: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`,
    Memory: `${Math.round(totalmem() / 2 ** 30)} GB`,
    System: `${process.platform} ${process.arch}`,
    'Load at the start': loadavg()[0].toFixed(2),
    Chromium: browserVersion,
    Node: process.versions.node,
    ...Object.fromEntries(packages.map((name) => [name, versionOf(name)])),
  };
  return {
    title: 'Hardware and versions',
    rows: Object.entries(facts).map(([Part, Value]) => ({ Part, Value })),
  };
}
