import { choiceSetting, countSetting, textSetting, type Meta } from '../shared/fence.js';
import { checkLimit, Problem, Undecided } from '../shared/problem.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import { categoryAxis, chartTypes, measuredAxis } from './data.js';
import type { Axis, ChartData, Series, Source } from './data.js';

const types = chartTypes.slice(0, chartTypes.indexOf('pie'));
const maxSeries = 20;

function categoriesOf(column: Column): Axis {
  const { names, codes } = column.categories();
  return categoryAxis(column.name, names, codes);
}

function measuresOf(table: Table, column: Column, kind: 'number' | 'date'): Axis {
  const text = (row: number) => column.text(row);
  return measuredAxis(column.name, kind, table.values(column, kind), { text });
}

function sourceOf(table: Table): Source {
  const columns = table.columns.map((column) => ({
    name: column.name,
    numeric: table.holds(column, 'number'),
    text: (row: number) => column.text(row),
  }));
  return { length: table.length, columns };
}

function kindOf(table: Table, column: Column): Axis['kind'] {
  return (['number', 'date'] as const).find((kind) => table.holds(column, kind)) ?? 'category';
}

function anyAxis(table: Table, column: Column): Axis {
  const kind = kindOf(table, column);
  return kind === 'category' ? categoriesOf(column) : measuresOf(table, column, kind);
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
  const numbers = (column: Column) => measuresOf(table, column, 'number');
  const seriesOf = (column: Column): Series => ({ name: column.name, y: numbers(column) });

  const time = asked === 'race' ? anyAxis(table, cast('time')[0]) : undefined;
  // A histogram has one column of values, which may be named as either axis.
  const [xColumn] = asked === 'histogram' && !meta.x && meta.y ? cast('y') : cast('x');
  const type = asked ?? (kindOf(table, xColumn) === 'category' ? 'bar' : 'line');

  const common = { type, top, length: table.length, notes: [], source: sourceOf(table) };

  if (type === 'heatmap') {
    const [x, third] = [categoriesOf(xColumn), categoriesOf(cast('y')[0])];
    return { ...common, x, third, series: [seriesOf(cast('color')[0])] };
  }

  let x: Axis;
  if (['bar', 'lollipop', 'race'].includes(type)) x = categoriesOf(xColumn);
  else if (type === 'histogram' && kindOf(table, xColumn) !== 'date') x = numbers(xColumn);
  else x = anyAxis(table, xColumn);

  let series = type === 'histogram' ? [{ name: xColumn.name, y: x }] : cast('y').map(seriesOf);
  const groups = named('color')[0]?.categories();
  if (series.length > 1 && (groups || time)) {
    throw new Problem('With color= or in a race, y= names one column.');
  }
  checkLimit(groups?.names.length ?? series.length, maxSeries, 'series');
  if (groups) series = groups.names.map((name, code) => ({ name, y: series[0].y, code }));
  return { ...common, x, series, codes: groups?.codes, third: time };
}
