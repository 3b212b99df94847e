import * as Plot from '@observablehq/plot';
import { scaleLinear } from 'd3-scale';
import { shorten } from '../shared/problem.js';
import type { Range } from '../shared/zoom.svelte.js';
import type { Axis } from './data.js';

/** About the width of a character in a tick's label, in pixels. */
export const letter = 6.8;

const exact = new Intl.NumberFormat('en', { maximumSignificantDigits: 12 });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 6 });

export function formatNumber(value: number): string {
  const size = Math.abs(value);
  const isExtreme = size >= 1e15 || (size > 0 && size < 1e-6);
  return isExtreme ? Number(value.toPrecision(6)).toExponential() : exact.format(value);
}

/** Ticks as `25K` where that is short and still tells them apart. */
export function numberTicks(range: Range, count: number, whole = false) {
  const all = scaleLinear(range, [0, 1]).ticks(count);
  const ticks = whole ? all.filter(Number.isInteger) : all;
  const size = Math.max(...range.map(Math.abs));
  const short = size >= 10_000 && size < 1e15 && range[1] - range[0] > size / 100;
  return { ticks, tickFormat: short ? (value: number) => compact.format(value) : formatNumber };
}

export interface Layout {
  scale: Plot.ScaleOptions;
  mark: Plot.Markish;
  marginBottom: number;
  /** The room that the first label needs on the left. */
  overhang?: number;
}

const style = { tickSize: 0, tickPadding: 8, labelAnchor: 'center', labelArrow: 'none' } as const;

export function measuredX(axis: Axis, range: Range, width: number, inset = 0): Layout {
  const count = Math.max(2, Math.floor(width / 80));
  const label = shorten(axis.name, 40);
  if (axis.kind === 'date') {
    // No finer than the data, so that a few days get no ticks at noon.
    const gaps = axis.values.length < 500 ? new Set(Array.from(axis.values)).size - 1 : count;
    const ticks = Math.max(2, Math.min(count, gaps));
    const mark = Plot.axisX({ ...style, ticks, label, labelOffset: 48 });
    return { scale: { type: 'utc', domain: range, inset }, mark, marginBottom: 52 };
  }
  const whole = Array.from(axis.values).every(
    (value) => Number.isInteger(value) || Number.isNaN(value),
  );
  const ticks = numberTicks(range, count, whole && range[1] - range[0] >= 1);
  const areYears = whole && axis.extent[0] >= 1000 && axis.extent[1] < 3000;
  const mark = Plot.axisX({ ...style, ...ticks, ...(areYears && { tickFormat: String }), label });
  return { scale: { type: 'linear', domain: range, inset }, mark, marginBottom: 42 };
}

/** Labels for these categories, turned or thinned where they would collide. */
export function categoryLabels(axis: Axis, codes: number[], width: number) {
  const tickFormat = (code: number) => shorten(axis.names[code] ?? '', 16);
  const thin = (most: number) => codes.filter((_, at) => at % Math.ceil(codes.length / most) === 0);
  const longest = Math.max(1, ...thin(200).map((code) => tickFormat(code).length)) * letter;
  const fitting = Math.max(1, Math.floor(width / (longest + 4)));
  const turned = codes.length > fitting && longest > 4.5 * letter;

  const mark = Plot.axisX({
    ...style,
    ticks: thin(turned ? Math.max(1, Math.floor(width / 22)) : fitting),
    tickFormat,
    tickRotate: turned ? -45 : 0,
    label: shorten(axis.name, 40),
  });
  if (!turned) return { mark, marginBottom: 42 };
  const overhang = tickFormat(codes[0]).length * letter * 0.7 - width / codes.length / 2;
  return { mark, marginBottom: Math.round(38 + longest * 0.7), overhang };
}
