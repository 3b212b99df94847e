import { choiceSetting, countSetting, textSetting, type Meta } from '../shared/fence.js';
import { checkLimit, Problem, Undecided } from '../shared/problem.js';
import type { Range } from '../shared/zoom.svelte.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';

// prettier-ignore
const types = [
  'line', 'area', 'step', 'bar', 'lollipop', 'scatter', 'histogram', 'heatmap', 'race',
] as const;
const maxSeries = 20;
/** Past this, a span between two values would overflow. */
const maxValue = 1e150;

export type ChartType = (typeof types)[number];

export interface Axis {
  column: Column;
  kind: 'number' | 'date' | 'category';
  /** For each row: a number, a time, or a category's place in `names`. `NaN` is missing. */
  values: number[];
  names: string[];
  /** Category `n` lies between `n` and `n + 1`. */
  extent: Range;
}

/** A series takes its values from `y`: in every row, or in those where `color` has its name. */
export interface Series {
  name: string;
  y: Axis;
  code?: number;
}

export interface ChartData {
  type: ChartType;
  table: Table;
  x: Axis;
  series: Series[];
  /** For each row, the code of its series or group. */
  codes?: number[];
  /** A heatmap's rows, or a race's times. */
  third?: Axis;
  /** The length of a race's ranking. */
  top: number;
}

function categoryAxis(column: Column): Axis {
  const { names, codes } = column.categories();
  return { column, kind: 'category', values: codes, names, extent: [0, names.length] };
}

function measuredAxis(table: Table, column: Column, kind: 'number' | 'date'): Axis {
  const values = table.values(column, kind);
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (Math.max(-min, max) > maxValue) throw new Problem('A number is too large to draw.');
  if (min > max) [min, max] = [0, 1];
  const margin = min < max ? 0 : kind === 'date' ? 86_400_000 : Math.max(1, Math.abs(min) / 1e6);
  return { column, kind, values, names: [], extent: [min - margin, max + margin] };
}

function kindOf(table: Table, column: Column): Axis['kind'] {
  return (['number', 'date'] as const).find((kind) => table.holds(column, kind)) ?? 'category';
}

function anyAxis(table: Table, column: Column): Axis {
  const kind = kindOf(table, column);
  return kind === 'category' ? categoryAxis(column) : measuredAxis(table, column, kind);
}

/** Gives each role the column that its setting names, or else the first that is still free. */
function casting(table: Table, meta: Meta) {
  function named(role: string): Column[] {
    const name = textSetting(meta, role);
    if (!name) return [];
    const names = role === 'y' && !table.find(name) ? name.split(',') : [name];
    return names.map((item) => table.get(item.trim()));
  }
  const taken = new Set(['x', 'y', 'color', 'time'].flatMap(named));

  function cast(role: string): Column[] {
    if (named(role).length > 0) return named(role);
    const free = table.columns.find((column) => !taken.has(column));
    if (!free) throw new Undecided(`The table has no column left for ${role}.`);
    taken.add(free);
    return [free];
  }
  return { named, cast };
}

export function readChart(table: Table, meta: Meta): ChartData {
  const asked = choiceSetting(meta, 'type', types);
  const top = countSetting(meta, 'top', 1, 30) ?? 10;
  const { named, cast } = casting(table, meta);
  const numbers = (column: Column) => measuredAxis(table, column, 'number');
  const seriesOf = (column: Column): Series => ({ name: column.name, y: numbers(column) });

  const time = asked === 'race' ? anyAxis(table, cast('time')[0]) : undefined;
  // A histogram has one column of values, which may be named as either axis.
  const [xColumn] = asked === 'histogram' && !meta.x && meta.y ? cast('y') : cast('x');
  const type = asked ?? (kindOf(table, xColumn) === 'category' ? 'bar' : 'line');

  if (type === 'heatmap') {
    const [x, third] = [categoryAxis(xColumn), categoryAxis(cast('y')[0])];
    return { type, table, x, third, series: [seriesOf(cast('color')[0])], top };
  }

  let x: Axis;
  if (['bar', 'lollipop', 'race'].includes(type)) x = categoryAxis(xColumn);
  else if (type === 'histogram' && kindOf(table, xColumn) !== 'date') x = numbers(xColumn);
  else x = anyAxis(table, xColumn);

  let series = type === 'histogram' ? [{ name: xColumn.name, y: x }] : cast('y').map(seriesOf);
  const groups = named('color')[0]?.categories();
  if (series.length > 1 && (groups || time)) {
    throw new Problem('With color= or in a race, y= names one column.');
  }
  checkLimit(groups?.names.length ?? series.length, maxSeries, 'series');
  if (groups) series = groups.names.map((name, code) => ({ name, y: series[0].y, code }));
  return { type, table, x, series, codes: groups?.codes, third: time, top };
}
