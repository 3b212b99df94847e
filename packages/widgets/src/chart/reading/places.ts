// Where along x a row stands.

import type { Column, Kind } from '../../table/column.js';
import type { Axis } from '../data.js';
import type { AxisReader } from './axes.js';
import { hasCodes } from './codes.js';

/** A line keeps its scale past one bad cell in this many. With more, the cells are labels. */
const tolerance = 20;

/** Dates or numbers if the column has little else, since as labels none of its cells is lost. */
export function strictKind(axes: AxisReader, column: Column): Kind | undefined {
  return (['date', 'number'] as const).find((kind) => {
    const { count, clash, unit, hasRemarks, unitless } = axes.table.read(column, kind);
    const isPlain = !clash && !hasRemarks && unitless.length === 0 && (unit?.known ?? true);
    const isFilled = count > 0 && axes.unread(column, kind).length * tolerance <= count;
    return isFilled && isPlain && !hasCodes(column, count);
  });
}

/** Dates or numbers if half of the column has them. */
export const looseKind = ({ table }: AxisReader, column: Column): Kind | undefined =>
  (['date', 'number'] as const).find((kind) => table.holds(column, kind));

export const axisOf = (axes: AxisReader, column: Column, kind?: Kind, fills = false): Axis =>
  kind ? axes.positions(column, kind, fills) : axes.categories(column, fills);

/** A pivot table writes an outer label once, and an inner one, to its right, in every row. */
export function isOuter(axes: AxisReader, column: Column, labels: Column[]): boolean {
  const { columns } = axes.table;
  const inner = labels.filter((label) => columns.indexOf(label) > columns.indexOf(column));
  const empty = inner.length > 0 ? column.search(blank) : [];
  return empty.some((row) => inner.some((label) => label.text(row)));
}

const blank = /^$/;
