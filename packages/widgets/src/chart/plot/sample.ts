// Each function brings any number of rows down to about as many as the pixels can show.

import type { Range } from '../../shared/zoom.svelte.js';

/** Keeps the first, lowest, highest and last row of each slice, so that no peak is lost. */
export function sampleLine(
  rows: Uint32Array,
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  [from, to]: Range,
  slices: number,
): number[] {
  if (rows.length <= slices * 4) return [...rows];
  const sliceOf = (at: number) => Math.floor(((xs[rows[at]] - from) / (to - from)) * slices);
  const kept: number[] = [];

  for (let start = 0, end: number; start < rows.length; start = end) {
    const slice = sliceOf(start);
    let [low, high] = [start, start];
    let [least, most] = [Infinity, -Infinity];
    for (end = start; end < rows.length && sliceOf(end) === slice; end++) {
      const y = ys[rows[end]];
      if (y < least) {
        least = y;
        low = end;
      }
      if (y > most) {
        most = y;
        high = end;
      }
    }
    const picks = new Set([start, Math.min(low, high), Math.max(low, high), end - 1]);
    for (const at of picks) kept.push(rows[at]);
  }
  return kept;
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
