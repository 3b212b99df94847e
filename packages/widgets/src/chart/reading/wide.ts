// A wide table has a column for each series, or for each time.

import { quote } from '../../shared/problem.js';
import { isTotal, totalColumn } from '../../table/asides.js';
import type { Column } from '../../table/column.js';
import { readDate } from '../../table/dates.js';
import { categoryAxis, measuredAxis, type Axis } from '../data.js';
import type { AxisReader } from './axes.js';
import { cycleOf } from './cycles.js';
import { namesOf, type Roles } from './roles.js';

/** Of the columns that no setting names, up to `most` that can share an axis with the first. */
export function comparable(axes: AxisReader, roles: Roles, most: number): Column[] {
  const columns = roles.amounts();
  const total = totalColumn(axes.table, columns);
  if (total) axes.note(`Left out: the column ${quote(total.name)}, which sums up the others.`);
  const parts = columns.filter((column) => column !== total);
  const alike = parts.filter((column) => axes.measureOf(column) === axes.measureOf(parts[0]));
  const drawn = roles.take(alike.slice(0, most));
  noteUndrawn(
    axes,
    roles.withNumbers().filter((column) => column !== total),
  );
  return drawn;
}

export function noteUndrawn(axes: AxisReader, columns: Column[]): void {
  if (columns.length === 0) return;
  axes.note(`Not drawn: ${namesOf(columns)}. Choose the columns with y=.`);
}

/** Whether the labels are years, months or the like, perhaps with a total. */
export function arePeriods(labels: string[]): boolean {
  const names = labels.filter((name) => !isTotal(name));
  const isDated = (name: string) =>
    /^(?:(?:FY|[QH]\d) ?)?(?:19|20)\d\d(?:[ -]?[QH]\d)?$/i.test(name) ||
    readDate(name, 'dmy') !== undefined;
  return names.length > 1 && (names.every(isDated) || cycleOf('', names) !== undefined);
}

/** Makes a row of each cell, with its row's label, its column's name and its value. */
export function unpivot(labels: Axis, columns: Axis[]) {
  const length = labels.values.length * columns.length;
  const rowAt = (cell: number) => Math.floor(cell / columns.length);
  const each = (valueAt: (row: number, column: number) => number) =>
    Array.from({ length }, (_, cell) => valueAt(rowAt(cell), cell % columns.length));
  const { text } = labels;

  const rows: Axis = {
    ...labels,
    values: each((row) => labels.values[row]),
    text: text && ((cell) => text(rowAt(cell))),
  };
  const names = categoryAxis(
    '',
    columns.map(({ name }) => name),
    each((row, column) => (Number.isNaN(labels.values[row]) ? NaN : column)),
  );
  const values = each((row, column) => columns[column].values[row]);
  const y = measuredAxis('', 'number', values, { unit: columns[0].unit });
  return { rows, names, y };
}
