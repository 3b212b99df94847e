// Lists of rows are typed arrays, and their loops are plain, as there may be millions.

import type { ChartData, Series } from '../data.js';

/** The rows of a series that have a place on the x axis. */
export function rowsOf({ x, codes, length }: ChartData, { code }: Series): Uint32Array {
  const rows = new Uint32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) {
    if ((!codes || codes[row] === code) && !Number.isNaN(x.values[row])) rows[count++] = row;
  }
  return count < length ? rows.slice(0, count) : rows;
}

function runsIn(direction: 1 | -1, rows: Uint32Array, xs: ArrayLike<number>): boolean {
  for (let at = 1; at < rows.length; at++) {
    if ((xs[rows[at]] - xs[rows[at - 1]]) * direction < 0) return false;
  }
  return true;
}

function sortRows(rows: Uint32Array, xs: ArrayLike<number>): Uint32Array {
  if (runsIn(1, rows, xs)) return rows;
  return runsIn(-1, rows, xs) ? rows.reverse() : rows.sort((a, b) => xs[a] - xs[b]);
}

const sorted = new WeakMap<ChartData, Map<number | undefined, Uint32Array>>();

/** A series' rows from left to right. They are kept, so that a zoom does not sort again. */
export function sortedRowsOf(data: ChartData, series: Series): Uint32Array {
  const byCode = sorted.get(data) ?? new Map<number | undefined, Uint32Array>();
  sorted.set(data, byCode);
  const rows = byCode.get(series.code) ?? sortRows(rowsOf(data, series), data.x.values);
  byCode.set(series.code, rows);
  return rows;
}

/** The first index that passes a test which every later index passes too, or else `count`. */
export function firstThat(count: number, passes: (at: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The sorted rows from `from` to `to`, and `margin` more on each side. */
export function rowsBetween(
  rows: Uint32Array,
  xs: ArrayLike<number>,
  [from, to]: [number, number],
  margin = 0,
): Uint32Array {
  const first = firstThat(rows.length, (at) => xs[rows[at]] >= from);
  const end = firstThat(rows.length, (at) => xs[rows[at]] > to);
  return rows.subarray(Math.max(0, first - margin), end + margin);
}
