import type { Cost, Side } from './replay.svelte.js';

/** The chunks in view. */
export interface Range {
  start: number;
  size: number;
}

export interface Point {
  /** From 0 at the start of the range to 1 at its end. */
  x: number;
  cost: number;
}

const fewestChunks = 10;

export function fit({ start, size }: Range, length: number): Range {
  const fitted = Math.max(1, Math.min(length, Math.max(fewestChunks, size)));
  return { start: Math.max(0, Math.min(length - fitted, start)), size: fitted };
}

/** Magnifies by `factor`, keeping in place what is `anchor` of the way across. */
export function zoom(range: Range, factor: number, anchor: number, length: number): Range {
  const { size } = fit({ start: 0, size: range.size / factor }, length);
  return fit({ start: range.start + (range.size - size) * anchor, size }, length);
}

export function meanCost(costs: readonly (Cost | undefined)[], side: Side): number | undefined {
  const known = costs.filter((cost) => cost !== undefined);
  if (known.length > 0) return known.reduce((sum, cost) => sum + cost[side], 0) / known.length;
}

/** Runs of points, broken where nothing was measured. Chunks that share a point are averaged. */
export function toLines(
  costs: readonly (Cost | undefined)[],
  side: Side,
  { start, size }: Range,
  maxPoints: number,
): Point[][] {
  const stride = Math.ceil(size / maxPoints);
  const lines: Point[][] = [[]];
  for (let from = Math.floor(start / stride) * stride; from < start + size; from += stride) {
    const cost = meanCost(costs.slice(from, from + stride), side);
    if (cost === undefined) lines.push([]);
    else lines[lines.length - 1].push({ x: (from + stride - start) / size, cost });
  }
  return lines.filter((line) => line.length > 0);
}

/** The first of 1, 2, 5, 10, 20… above all points but rare spikes, which would flatten the rest. */
export function axisTop(points: Point[]): number {
  const costs = points.map(({ cost }) => cost).sort((a, b) => a - b);
  const high = Math.max(1, costs[Math.floor(costs.length * 0.97)] ?? 0);
  const power = 10 ** Math.floor(Math.log10(high));
  return power * [1, 2, 5, 10].find((step) => step * power >= high)!;
}
