import type { ChartData } from './data.js';
import { formatRow } from './format.js';

export interface Moment {
  time: number;
  label: string;
  rows: number[];
}

/** A race's rows by time: in order of value for numbers and dates, and else as they were given. */
export function momentsOf({ third, length }: ChartData): Moment[] {
  const moments = new Map<number, Moment>();
  for (let row = 0; row < length; row++) {
    const time = third!.values[row];
    if (Number.isNaN(time)) continue;
    if (!moments.has(time)) moments.set(time, { time, label: formatRow(third!, row), rows: [] });
    moments.get(time)!.rows.push(row);
  }
  return [...moments.values()].sort((a, b) => a.time - b.time);
}

/** The leaders at a moment. They are in order of name, so that their elements never move. */
export function rank({ x, series, codes, top }: ChartData, { rows }: Moment) {
  const entries = new Map<number, { code: number; value: number; color: number }>();
  for (const row of rows) {
    const [code, value] = [x.values[row], series[0].y.values[row]];
    if (Number.isNaN(code + value)) continue;
    const before = entries.get(code)?.value ?? 0;
    entries.set(code, { code, value: before + value, color: codes?.[row] ?? code });
  }
  const leaders = [...entries.values()].sort((a, b) => b.value - a.value).slice(0, top);
  const most = Math.max(...leaders.map(({ value }) => Math.abs(value))) || 1;
  return leaders
    .map((entry, place) => ({ ...entry, place, share: Math.abs(entry.value) / most }))
    .sort((a, b) => a.code - b.code);
}
