// Heatmaps and races, which have a value for each pair of labels.

import type { Column } from '../../table/column.js';
import { isMissing } from '../../table/text.js';
import type { Axis } from '../data.js';
import { axisOf, isOuter, strictKind } from './places.js';
import { firstRepeat, separated, unrolled } from './repeats.js';
import {
  grouped,
  labelAxis,
  onlyOne,
  seriesOf,
  valueColumns,
  type Context,
  type Shape,
} from './shape.js';
import { arePeriods, comparable, unpivot } from './wide.js';

/** A grid has a row for each label, and nothing but amounts after it. */
function isGrid({ axes, roles }: Context, labels: Column): boolean {
  const first = roles.free().find((column) => !column.categories().names.every(isMissing));
  const amounts = roles.amounts();
  if (amounts.length < 2 || first !== amounts[0] || /^(?:y|col|column)$/i.test(first.name)) {
    return false;
  }
  return arePeriods(amounts.map(({ name }) => name)) || firstRepeat(axes.categories(labels)) < 0;
}

export function heatmap(context: Context): Shape {
  const { axes, roles, skipTotals } = context;
  const listed = roles.named('y').length > 1;
  const [first] = axes.table.columns;
  const namesRows = roles.named('x').length === 0 && roles.named('y')[0] === first && !listed;
  const mayBeGrid = roles.named('color').length === 0 && (namesRows || !roles.named('y')[0]);

  const labels = namesRows ? first : roles.one('x');
  if (listed || (mayBeGrid && isGrid(context, labels))) {
    const columns = listed ? roles.named('y') : comparable(axes, roles, Infinity);
    skipTotals([labels], columns);
    const given = axes.categories(labels);
    const { rows, names, y } = unpivot(separated(given), axes.amounts(columns));
    return { x: names, third: rows, series: [seriesOf(y)] };
  }

  const across = namesRows ? roles.one('x') : labels;
  const down = roles.one('y');
  const value = roles.amount('color');
  skipTotals([across, down], [value]);
  const [x, third] = [labelAxis(context, across, [down]), labelAxis(context, down, [across])];
  const repeats = firstRepeat(x, third) >= 0;
  const rounds = repeats ? unrolled(x, third) : undefined;
  if (repeats && !rounds) axes.note('A cell that has several rows shows their mean.');
  return { x: rounds ?? x, third, series: axes.amounts([value]).map(seriesOf) };
}

export function race(context: Context): Shape {
  const { axes, roles, skipTotals } = context;
  const [color] = roles.named('color');
  const timeAxis = (column: Column, inner: Column[], racers?: Axis) => {
    const time = axisOf(axes, column, strictKind(axes, column), isOuter(axes, column, inner));
    return time.kind === 'category' ? (unrolled(time, racers) ?? time) : time;
  };

  const given = roles.named('y').length > 0 ? roles.named('y') : roles.amounts();
  if (roles.named('time').length === 0 && arePeriods(given.map(({ name }) => name))) {
    const labels = roles.label('x');
    const columns = valueColumns(context, Infinity);
    skipTotals([labels], columns);
    const { rows, names, y } = unpivot(axes.categories(labels), axes.amounts(columns));
    return { x: rows, third: names, series: [seriesOf(y)] };
  }

  const time = roles.one('time');
  const hasNamesAcross = roles.named('y').length > 1 || isGrid(context, time);
  if (hasNamesAcross && !color && roles.named('x').length === 0) {
    const columns = valueColumns(context, Infinity);
    skipTotals([time], columns);
    const { rows, names, y } = unpivot(timeAxis(time, []), axes.amounts(columns));
    return { x: names, third: rows, series: [seriesOf(y)] };
  }

  const names = roles.one('x');
  const value = onlyOne(valueColumns(context, 1), 'In a race');
  skipTotals([time, names], [value]);
  const x = labelAxis(context, names, [time]);
  return {
    x,
    third: timeAxis(time, [names], x),
    ...grouped(axes.amounts([value])[0], color && axes.categories(color)),
  };
}
