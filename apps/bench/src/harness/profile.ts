import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import type { CDPSession } from 'playwright';
import { distRoot, packageOf, shortPath } from './build.ts';
import { figure, type Table } from './report.ts';

interface Frame {
  functionName: string;
  url: string;
  lineNumber: number;
  columnNumber: number;
}

const intervalMicroseconds = 100;
const rowsShown = 30;
/** Time in which no script ran. */
const outsideScript = new Set(['(root)', '(idle)', '(program)']);

/** Adds up self time over the timed parts of a case. */
export class Profile {
  #samples = new Map<string, { name: string; place: string; owner: string; count: number }>();
  #maps = new Map<string, SourceMap>();

  async record<Result>(devtools: CDPSession, work: () => Promise<Result>): Promise<Result> {
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: intervalMicroseconds });
    await devtools.send('Profiler.start');
    const result = await work();
    const { profile } = await devtools.send('Profiler.stop');

    for (const { callFrame, hitCount } of profile.nodes) {
      if (!hitCount || outsideScript.has(callFrame.functionName)) continue;
      const name = callFrame.functionName || '(anonymous)';
      const { place, owner } = this.#locate(callFrame);
      const entry = this.#samples.get(name + place) ?? { name, place, owner, count: 0 };
      entry.count += hitCount;
      this.#samples.set(name + place, entry);
    }
    return result;
  }

  table(title: string): Table {
    const entries = [...this.#samples.values()].sort((a, b) => b.count - a.count);
    const total = entries.reduce((sum, entry) => sum + entry.count, 0);
    const owners = new Map<string, number>();
    for (const { owner, count } of entries) owners.set(owner, (owners.get(owner) ?? 0) + count);
    const shares = [...owners]
      .sort((a, b) => b[1] - a[1])
      .slice(0, 8)
      .map(([owner, count]) => `${owner} ${Math.round((100 * count) / total)}%`);

    return {
      title: `Profile: ${title}`,
      note: `${total} samples. By package: ${shares.join(', ')}.`,
      rows: entries.slice(0, rowsShown).map(({ name, place, count }) => ({
        'Self time': figure((100 * count) / total, '%'),
        Function: name,
        Place: place,
      })),
    };
  }

  #locate({ url, lineNumber, columnNumber }: Frame) {
    if (!url.startsWith('http')) return { place: '', owner: 'browser' };
    const { pathname } = new URL(url);
    let map = this.#maps.get(pathname);
    if (!map) {
      map = new SourceMap(JSON.parse(readFileSync(join(distRoot, `${pathname}.map`), 'utf8')));
      this.#maps.set(pathname, map);
    }
    const entry = map.findEntry(lineNumber, columnNumber);
    if (!('originalSource' in entry && entry.originalSource))
      return { place: pathname, owner: 'bench' };
    const file = entry.originalSource;
    return { place: `${shortPath(file)}:${entry.originalLine + 1}`, owner: packageOf(file) };
  }
}
