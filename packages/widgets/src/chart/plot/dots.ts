import type { Range } from '../../shared/zoom.svelte.js';
import type { ChartData } from '../data.js';
import type { ShownSeries } from './figure.js';
import { rowsOf } from './rows.js';

/** A scatter's dots, series after series. Each array has an entry for each dot. */
export interface Dots {
  count: number;
  rows: Uint32Array;
  /** A dot's place among the series that are shown. */
  owners: Uint8Array;
  xs: Float64Array;
  ys: Float64Array;
  /** The lowest and the highest y. */
  reach: number[];
  radius(dot: number): number;
}

/** A bubble with no size, or a tiny one, can still be seen and pointed at. */
const leastRadius = 2;

export const largestRadius = (width: number) => Math.max(16, Math.min(30, width / 20));

export function findDots(data: ChartData, series: ShownSeries[], [from, to]: Range, width: number) {
  const most = data.length * (data.codes ? 1 : series.length);
  const [rows, owners] = [new Uint32Array(most), new Uint8Array(most)];
  const [xs, ys] = [new Float64Array(most), new Float64Array(most)];
  let [count, low, high] = [0, Infinity, -Infinity];

  series.forEach((item, owner) => {
    const own = rowsOf(data, item);
    for (let at = 0; at < own.length; at++) {
      const x = data.x.values[own[at]];
      const y = item.y.values[own[at]];
      if (x < from || x > to || Number.isNaN(y)) continue;
      rows[count] = own[at];
      owners[count] = owner;
      xs[count] = x;
      ys[count] = y;
      low = Math.min(low, y);
      high = Math.max(high, y);
      count++;
    }
  });

  const { size } = data;
  const plainRadius = count > 20_000 ? 1.25 : count > 300 ? 2.5 : 4;
  // A bubble's area, and not its radius, is in proportion to its size.
  const radius = (dot: number) => {
    if (!size) return plainRadius;
    const amount = size.values[rows[dot]];
    const share = amount > 0 ? Math.sqrt(amount / size.extent[1]) : 0;
    return Math.max(leastRadius, share * largestRadius(width));
  };
  return { count, rows, owners, xs, ys, reach: count ? [low, high] : [], radius } satisfies Dots;
}
