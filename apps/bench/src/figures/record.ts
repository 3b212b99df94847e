// `figures.json`, the one source of every figure in the manual and the README.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Table } from '../harness/report.ts';

/** The tables of each suite's last recorded run. */
export type Recorded = Record<string, Table[]>;

const path = join(import.meta.dirname, '../../figures.json');

export const readRecorded = (): Recorded =>
  existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};

function slim(key: string, value: unknown): unknown {
  if (key === 'samples' || key === 'note') return undefined;
  return typeof value === 'number' ? Number(value.toPrecision(4)) : value;
}

/** Replaces all the tables of a suite, so that none mixes two runs. */
export function record(suite: string, tables: Table[]): void {
  const json = JSON.stringify({ ...readRecorded(), [suite]: tables }, slim, 2);
  // A figure is easier to find in a diff when it has one line.
  const oneLineEach = json.replace(/\{\s+("value": .*)\s+("unit": .*)\s+\}/g, '{ $1 $2 }');
  writeFileSync(path, `${oneLineEach}\n`);
}
