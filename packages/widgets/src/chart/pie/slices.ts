import { seriesColor } from '../../shared/palette.js';
import { quote } from '../../shared/problem.js';
import type { ChartData } from '../data.js';

export interface Slice {
  name: string;
  value: number;
  color: string;
}

const maxSlices = 20;

/** A slice for each category, in the order given. Past the limit, the smallest become one. */
export function slicesOf({ x, series, length }: ChartData, otherName: string) {
  const sums = new Map<number, number>();
  for (let row = 0; row < length; row++) {
    const [code, value] = [x.values[row], series[0].y.values[row]];
    if (!Number.isNaN(code + value)) sums.set(code, (sums.get(code) ?? 0) + value);
  }
  const all = [...sums].map(([code, value]) => ({ name: x.names[code], value }));
  const notes: string[] = [];

  const negative = all.filter(({ value }) => value < 0);
  if (negative.length > 0) {
    const more = negative.length > 1 ? ` and ${negative.length - 1} more` : '';
    notes.push(`Left out, as a slice cannot be below zero: ${quote(negative[0].name)}${more}.`);
  }

  let kept = all.filter(({ value }) => value >= 0);
  if (kept.length > maxSlices) {
    // A category that already has the name joins the rest, or there would be two of them.
    const named = kept.filter(({ name }) => name !== otherName);
    const large = new Set(named.sort((a, b) => b.value - a.value).slice(0, maxSlices - 1));
    const small = kept.filter((slice) => !large.has(slice));
    const other = { name: otherName, value: small.reduce((sum, { value }) => sum + value, 0) };
    kept = [...kept.filter((slice) => large.has(slice)), other];
    notes.push(`${quote(otherName)} adds up the ${small.length} smallest slices.`);
  }
  return { slices: kept.map((slice, at): Slice => ({ ...slice, color: seriesColor(at) })), notes };
}
