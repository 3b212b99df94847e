// Each function brings any number of rows down to about as many as the pixels can show.

import type { Range } from '../shared/zoom.svelte.js';
import type { ChartData, Series } from './data.js';

/** The rows of a series that have a place on the x axis. */
export function rowsOf({ x, codes, length }: ChartData, { code }: Series): number[] {
  const rows: number[] = [];
  for (let row = 0; row < length; row++) {
    if ((!codes || codes[row] === code) && !Number.isNaN(x.values[row])) rows.push(row);
  }
  return rows;
}

/** Sorts rows by x, and keeps those in range and one on each side, so a line reaches the edges. */
export function clipLine(rows: number[], xs: ArrayLike<number>, [from, to]: Range): number[] {
  rows.sort((a, b) => xs[a] - xs[b]);
  const first = rows.findIndex((row) => xs[row] >= from);
  const last = rows.findLastIndex((row) => xs[row] <= to);
  return first < 0 ? [] : rows.slice(Math.max(0, first - 1), last + 2);
}

/** Keeps the first, lowest, highest and last row of each slice, so that no peak is lost. */
export function sampleLine(
  rows: number[],
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  range: Range,
  slices: number,
) {
  if (rows.length <= slices * 4) return rows;
  const sliceOf = (at: number) =>
    Math.floor(((xs[rows[at]] - range[0]) / (range[1] - range[0])) * slices);
  const kept: number[] = [];

  for (let start = 0, end: number; start < rows.length; start = end) {
    const slice = sliceOf(start);
    let [low, high] = [start, start];
    for (end = start + 1; end < rows.length && sliceOf(end) === slice; end++) {
      const y = ys[rows[end]];
      if (y < ys[rows[low]] || Number.isNaN(ys[rows[low]])) low = end;
      if (y > ys[rows[high]] || Number.isNaN(ys[rows[high]])) high = end;
    }
    const picks = new Set([start, Math.min(low, high), Math.max(low, high), end - 1]);
    for (const at of picks) kept.push(rows[at]);
  }
  return kept;
}

/** Keeps one row in each cell of a grid, so that no outlier is lost. */
export function sampleDots(
  rows: number[],
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  [xRange, yRange]: Range[],
  most: number,
): number[] {
  let kept = rows;
  for (let side = 160; kept.length > most; side = Math.floor(side * 0.75)) {
    const cell = (value: number, [from, to]: Range) =>
      Math.floor(((value - from) / (to - from)) * side);
    const used = new Uint8Array((side + 1) ** 2);
    kept = kept.filter((row) => {
      const at = cell(xs[row], xRange) * (side + 1) + cell(ys[row], yRange);
      return !used[at] && (used[at] = 1);
    });
  }
  return kept;
}

/** The categories whose middle is in range, as `[first, end)`. */
export function categoriesIn([from, to]: Range): Range {
  const first = Math.round(from);
  return [first, Math.max(first + 1, Math.round(to))];
}

/** Keeps the category of greatest weight from each run of neighbours. */
export function sampleCategories(weights: Float64Array, [first, end]: Range, most: number) {
  const run = Math.ceil((end - first) / most);
  const kept: number[] = [];
  for (let start = first; start < end; start += run) {
    let best = start;
    for (let at = start; at < Math.min(end, start + run); at++) {
      if (weights[at] > weights[best]) best = at;
    }
    kept.push(best);
  }
  return kept;
}
