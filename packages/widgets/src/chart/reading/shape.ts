// What the readers of all types of chart share.

import { checkLimit, Problem, quote } from '../../shared/problem.js';
import type { Column } from '../../table/column.js';
import { categoryAxis, type Axis, type ChartData, type ChartType } from '../data.js';
import type { AxisReader } from './axes.js';
import { isOuter } from './places.js';
import { firstRepeat } from './repeats.js';
import type { Roles } from './roles.js';
import { comparable, unpivot } from './wide.js';

export interface Context {
  type?: ChartType;
  axes: AxisReader;
  roles: Roles;
  /** Leaves out the rows of totals. `kept` is a column whose `Total` is a series like any other. */
  skipTotals(labels: Column[], amounts: Column[], kept?: Column): void;
}

export type Shape = Pick<ChartData, 'x' | 'series'> &
  Partial<Pick<ChartData, 'type' | 'codes' | 'third' | 'size'>>;

export const maxSeries = 20;

export const seriesOf = (y: Axis) => ({ name: y.name, y });

export function grouped(y: Axis, groups?: Axis): Pick<Shape, 'series' | 'codes'> {
  if (!groups) return { series: [seriesOf(y)] };
  checkLimit(groups.names.length, maxSeries, 'series');
  return { series: groups.names.map((name, code) => ({ name, y, code })), codes: groups.values };
}

/** The columns of `y=`, or else up to `most` of the columns of amounts. */
export function valueColumns({ axes, roles }: Context, most: number): Column[] {
  const named = roles.named('y');
  if (named.length > 0) return named;
  return roles.amounts().length > 0 ? comparable(axes, roles, most) : [roles.one('y')];
}

/** A table of one row, whose header has the labels. */
export function acrossOneRow(context: Context): Shape {
  const amounts = context.axes.amounts(valueColumns(context, Infinity));
  const { names, y } = unpivot(categoryAxis('', [''], [0]), amounts);
  return { x: names, series: [seriesOf(y)] };
}

export function onlyOne(columns: Column[], where: string): Column {
  if (columns.length > 1) throw new Problem(`${where}, y= names one column.`);
  return columns[0];
}

export function seriesFrom(axes: AxisReader, ys: Column[], groups?: Axis) {
  if (groups) return grouped(axes.amounts([onlyOne(ys, 'With color=')])[0], groups);
  checkLimit(ys.length, maxSeries, 'series');
  return { series: axes.amounts(ys).map(seriesOf) };
}

/** A label's axis, with the gaps of a pivot table filled in. */
export function labelAxis(
  { axes, roles }: Context,
  column: Column,
  others: (Column | undefined)[],
): Axis {
  const labels = [...others.filter((other) => other !== undefined), ...roles.labels()];
  return axes.categories(column, isOuter(axes, column, labels));
}

export function noteSums(axes: AxisReader, x: Axis, groups?: Axis): void {
  const row = firstRepeat(x, groups);
  if (row < 0) return;
  const name = quote(x.names[x.values[row]]);
  axes.note(`Rows with the same ${quote(x.name)}, such as ${name}, are added up.`);
}
