import { scaleLinear } from 'd3-scale';
import type { Range } from '../shared/zoom.svelte.js';
import type { Axis, Series, Unit } from './data.js';
import { grainOf, holdsYears } from './grain.js';

const formatter = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat('en', options);
const whole = formatter({ maximumFractionDigits: 0 });
/** Twelve digits hide the rounding error of a sum. */
const exact = formatter({ maximumSignificantDigits: 12 });
const cents = formatter({ minimumFractionDigits: 2 });
const compact = formatter({ notation: 'compact', maximumSignificantDigits: 6 });
const percent = formatter({ style: 'percent', maximumFractionDigits: 1 });

function digitsOf(size: number): string {
  const isExtreme = size >= 1e15 || (size > 0 && size < 1e-6);
  if (isExtreme) return Number(size.toPrecision(6)).toExponential();
  return (Number.isInteger(size) ? whole : exact).format(size);
}

function withUnit(value: number, digits: string, { prefix = '', suffix = '' }: Unit = {}) {
  return `${value < 0 ? '-' : ''}${prefix}${digits}${suffix}`;
}

export function formatNumber(value: number, unit?: Unit): string {
  const size = Math.abs(value);
  const digits = digitsOf(size);
  const isMoney = /\p{Sc}/u.test(`${unit?.prefix}${unit?.suffix}`);
  return withUnit(value, isMoney && /\.\d$/.test(digits) ? cents.format(size) : digits, unit);
}

/** An amount on this axis, with its unit. */
export function formatAmount({ values, unit }: Axis, value: number): string {
  // A 32-bit float holds seven digits: more would show 0.1 as 0.10000000149.
  const isRough = values instanceof Float32Array && !Number.isInteger(value);
  return formatNumber(isRough ? Number(value.toPrecision(7)) : value, unit);
}

export function formatShare(share: number): string {
  return share > 0 && share < 0.0005 ? '<0.1%' : percent.format(share);
}

const isoLengths = { year: 4, month: 7, day: 10 };

/** A place along this axis: a category, a date, a year or a number. */
export function formatPlace(axis: Axis, value: number): string {
  if (axis.kind === 'category') return axis.names[value];
  if (axis.kind === 'number') return holdsYears(axis) ? String(value) : formatAmount(axis, value);
  const iso = new Date(value).toISOString();
  const grain = grainOf(axis);
  if (grain !== 'any' && grain !== 'whole') return iso.slice(0, isoLengths[grain]);
  return iso.replace('T', ' ').replace(/(?::00)?\.000Z$|Z$/, ' UTC');
}

/** A row's place. A date stays as it was written. */
export function formatRow(axis: Axis, row: number): string {
  return axis.kind === 'date' && axis.text ? axis.text(row) : formatPlace(axis, axis.values[row]);
}

/** Ticks as `25K` where that is short and still tells them apart. */
export function numberTicks(range: Range, count: number, isWhole: boolean, unit?: Unit) {
  const all = scaleLinear(range, [0, 1]).ticks(count);
  const ticks = isWhole ? all.filter(Number.isInteger) : all;
  const size = Math.max(...range.map(Math.abs));
  const isShort = size >= 10_000 && size < 1e15 && range[1] - range[0] > size / 100;
  const tickFormat = (value: number) =>
    isShort ? withUnit(value, compact.format(Math.abs(value)), unit) : formatNumber(value, unit);
  return { ticks, tickFormat };
}

const unitKey = ({ y }: Series) => `${y.unit?.prefix ?? ''}\n${y.unit?.suffix ?? ''}`;

export const shareUnit = (series: Series[]) => new Set(series.map(unitKey)).size < 2;
