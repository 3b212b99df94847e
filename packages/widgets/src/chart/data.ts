// What a chart draws. A reader makes it from a fence's table, or from the data given to <Chart>.

import { Problem } from '../shared/problem.js';
import type { Range } from '../shared/zoom.svelte.js';
import { day } from '../table/dates.js';

// prettier-ignore
export const chartTypes = [
  'line', 'area', 'step', 'bar', 'lollipop', 'scatter', 'histogram', 'heatmap', 'race',
  'pie', 'donut', 'flow',
] as const;

export type ChartType = (typeof chartTypes)[number];

/** What stands around a number, with any space: `{ prefix: '$' }` or `{ suffix: ' kg' }`. */
export interface Unit {
  prefix?: string;
  suffix?: string;
}

export interface Axis {
  /** Its title, which is mostly a column's name. It may be empty. */
  name: string;
  kind: 'number' | 'date' | 'category';
  /** For each row: a number, a time, or a category's place in `names`. `NaN` is missing. */
  values: ArrayLike<number>;
  /** The categories, in the order in which they are drawn. Two may have the same name. */
  names: string[];
  /** Category `n` lies between `n` and `n + 1`. */
  extent: Range;
  unit?: Unit;
  /** A row's value as it was written. Without this, the value is formatted. */
  text?: (row: number) => string;
}

/** A series takes its values from `y`: in every row, or in those that have its `code`. */
export interface Series {
  name: string;
  y: Axis;
  code?: number;
}

/** The data as it was given, for the data table. It includes rows that are not drawn. */
export interface Source {
  length: number;
  columns: { name: string; numeric: boolean; text: (row: number) => string }[];
}

export interface ChartData {
  type: ChartType;
  /** The number of rows in each axis. */
  length: number;
  /** Also a pie's slices, and where each flow starts. */
  x: Axis;
  series: Series[];
  /** For each row, the code of its series or group. */
  codes?: ArrayLike<number>;
  /** A heatmap's rows, a race's times, or where each flow ends. */
  third?: Axis;
  /** Makes bubbles of a scatter's dots. */
  size?: Axis;
  /** The length of a race's ranking. */
  top: number;
  /** Sentences under the chart, such as what was left out. */
  notes: string[];
  source: Source;
}

/** Past this, a span between two values would overflow. */
const maxValue = 1e150;

/** The lowest and the highest value. With none, the first is above the second. */
export function boundsOf(values: ArrayLike<number>): Range {
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < values.length; row++) {
    if (values[row] < min) min = values[row];
    if (values[row] > max) max = values[row];
  }
  return [min, max];
}

export function categoryAxis(name: string, names: string[], codes: ArrayLike<number>): Axis {
  return { name, kind: 'category', values: codes, names, extent: [0, names.length] };
}

export function measuredAxis(
  name: string,
  kind: 'number' | 'date',
  values: ArrayLike<number>,
  details: Pick<Axis, 'unit' | 'text'> = {},
): Axis {
  let [min, max] = boundsOf(values);
  if (Math.max(-min, max) > maxValue) throw new Problem('A number is too large to draw.');
  if (min > max) [min, max] = [0, 1];
  const margin = min < max ? 0 : kind === 'date' ? day : Math.max(1, Math.abs(min) / 1e6);
  return { name, kind, values, names: [], extent: [min - margin, max + margin], ...details };
}
