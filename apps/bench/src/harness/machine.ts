import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { join } from 'node:path';
import { appRoot } from './build.ts';
import type { Table } from './report.ts';

function versionOf(name: string): string {
  const manifest = join(appRoot, 'node_modules', name, 'package.json');
  return JSON.parse(readFileSync(manifest, 'utf8')).version;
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
