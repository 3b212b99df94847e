// Scatters and histograms, where each row is one observation.

import { Problem } from '../../shared/problem.js';
import type { Column } from '../../table/column.js';
import { cellName } from '../../table/table.js';
import type { Axis } from '../data.js';
import type { AxisReader } from './axes.js';
import { axisOf, looseKind } from './places.js';
import { grouped, seriesFrom, type Context, type Shape } from './shape.js';
import { arePeriods, noteUndrawn } from './wide.js';

function sizeAxis(axes: AxisReader, column: Column): Axis {
  const [size] = axes.amounts([column]);
  const row = size.extent[0] < 0 ? Array.from(size.values).findIndex((value) => value < 0) : -1;
  if (row < 0) return size;
  throw new Problem(`${cellName(column, row)} is negative, so it cannot be a bubble's size.`);
}

/** With `bubbles`, a column gives the sizes even if `size=` names none. */
export function scatter({ axes, roles, skipTotals }: Context, bubbles = false): Shape {
  const named = roles.named('y');
  // Before two columns of amounts, one of text names the dots.
  const xColumn = roles.one('x', () => {
    const [first] = roles.free();
    const amounts = named.length === 0 ? roles.amounts() : [];
    if (amounts.length < 2 || looseKind(axes, first)) return [];
    return arePeriods(first.categories().names) ? [] : amounts;
  });
  const ys = named.length > 0 ? named : [roles.amount('y')];
  const size = bubbles ? roles.amount('size') : roles.named('size').at(0);
  if (named.length === 0) noteUndrawn(axes, roles.withNumbers());
  const [color] = roles.named('color');
  skipTotals([xColumn], ys, color);

  return {
    type: 'scatter',
    x: axisOf(axes, xColumn, looseKind(axes, xColumn)),
    size: size && sizeAxis(axes, size),
    ...seriesFrom(axes, ys, color && axes.categories(color)),
  };
}

export function histogram({ axes, roles, skipTotals }: Context): Shape {
  const measured = () => roles.free().filter((column) => looseKind(axes, column));
  const column = roles.named('x')[0] ?? roles.one('y', measured);
  const [color] = roles.named('color');
  const kind = looseKind(axes, column) ?? 'number';
  skipTotals([], kind === 'number' ? [column] : [], color);
  const x = kind === 'date' ? axes.positions(column, kind) : axes.amounts([column])[0];
  return { x, ...grouped(x, color && axes.categories(color)) };
}
