// How fine an axis's values are. Ticks, bins and the zoom go no finer.

import { day } from '../table/dates.js';
import type { Axis } from './data.js';

export type Grain = 'year' | 'month' | 'day' | 'whole' | 'any';

export const grainSpans = { year: 366 * day, month: 31 * day, day, whole: 1, any: 0 };
const grains = new WeakMap<Axis, Grain>();

function allDivideBy(values: ArrayLike<number>, step: number): boolean {
  for (let row = 0; row < values.length; row++) {
    if (!Number.isInteger(values[row] / step) && !Number.isNaN(values[row])) return false;
  }
  return true;
}

function findGrain({ kind, values }: Axis): Grain {
  if (kind !== 'date') return allDivideBy(values, 1) ? 'whole' : 'any';
  if (!allDivideBy(values, day)) return 'any';
  let grain: Grain = 'year';
  for (let row = 0; row < values.length; row++) {
    const date = new Date(values[row]);
    if (date.getUTCDate() > 1) return 'day';
    if (date.getUTCMonth() > 0) grain = 'month';
  }
  return grain;
}

export function grainOf(axis: Axis): Grain {
  if (!grains.has(axis)) grains.set(axis, findGrain(axis));
  return grains.get(axis)!;
}

/** Whether the numbers look like years, which take no thousands separator. */
export function holdsYears(axis: Axis): boolean {
  const { kind, unit, extent } = axis;
  const isPlain = kind === 'number' && !unit?.prefix && !unit?.suffix;
  return isPlain && extent[0] >= 1000 && extent[1] < 3000 && grainOf(axis) === 'whole';
}

/** The narrowest span to zoom to. */
export function leastSpan(axis: Axis): number {
  if (axis.kind === 'category') return 1;
  const [from, to] = axis.extent;
  // Any closer, and floating point could no longer tell the two ends apart.
  const finest = Math.max(to - from, Math.abs(to) / 1e6) / 1e6;
  return Math.max(finest, axis.kind === 'date' ? 2 : 0, 2 * grainSpans[grainOf(axis)]);
}
