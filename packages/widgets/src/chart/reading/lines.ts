// Lines and bars.

import { isTotal } from '../../table/asides.js';
import type { Column } from '../../table/column.js';
import { measuredAxis, type Axis, type ChartType } from '../data.js';
import type { AxisReader } from './axes.js';
import { cycleOf, hasCyclicName } from './cycles.js';
import { axisOf, isOuter, looseKind, strictKind } from './places.js';
import { firstRepeat, separated, unrolled, withYears } from './repeats.js';
import { isKey } from './roles.js';
import {
  acrossOneRow,
  grouped,
  labelAxis,
  maxSeries,
  noteSums,
  seriesFrom,
  valueColumns,
  type Context,
  type Shape,
} from './shape.js';
import { arePeriods, unpivot } from './wide.js';

/** With more rows, a column that came as numbers is not searched for labels that repeat. */
const maxSearched = 10_000;

const mayRepeat = ({ exact }: Column) => (exact?.values.length ?? 0) <= maxSearched;

/** In a long table, the free column that tells apart the rows which share an x. */
function impliedColor({ axes, roles }: Context, x: Column, labelsOfX: () => Axis) {
  const labels = roles
    .labels()
    .filter(mayRepeat)
    .filter((column) => column.categories().names.length <= maxSeries);
  if (labels.length === 0 || !mayRepeat(x)) return undefined;
  const places = labelsOfX();
  if (firstRepeat(places) < 0) return undefined;
  return labels.find((column) => {
    const groups = axes.categories(column, isOuter(axes, column, [x]));
    return firstRepeat(places, groups) < 0;
  });
}

/** Lines through a table that has a row for each thing, and a column for each time. */
function linesAcross(labels: Axis, amounts: Axis[]): Shape {
  const { rows, names, y } = unpivot(labels, amounts);
  const years = names.names.map(Number);
  const x = years.includes(NaN)
    ? names
    : measuredAxis(
        '',
        'number',
        Array.from(names.values, (code) => years[code] ?? NaN),
      );
  return { x, ...grouped(y, rows) };
}

/** `7B` and `4K` are more likely names than places on a scale. */
function isScale(axes: AxisReader, x: Column): boolean {
  const kind = strictKind(axes, x);
  return kind === 'number' ? x.search(lettered).every((row) => axes.isSkipped(row)) : Boolean(kind);
}

const lettered = /\d ?(?!e[-+]?\d)\p{L}/iu;

/** Whether a setting names any column. */
const namesColumns = ({ roles }: Context) =>
  ['x', 'y', 'color'].some((role) => roles.named(role).length > 0);

/** Whether the table is one row of amounts, as `{"Apples": 3, "Pears": 5}` is. */
function isRowOfAmounts(context: Context): boolean {
  const { length, columns } = context.axes.table;
  if (length > 1 || columns.length < 2 || namesColumns(context)) return false;
  return context.roles.labels().length === 0 && !/^x$/i.test(columns[0].name);
}

/** Whether the table has a row for each line, and a column for each time. */
function hasTimesAcross(context: Context, labels: Column): boolean {
  const { axes, roles } = context;
  if (namesColumns(context) || axes.table.length > maxSeries || looseKind(axes, labels))
    return false;
  return (
    arePeriods(roles.amounts().map(({ name }) => name)) && !arePeriods(labels.categories().names)
  );
}

const isYears = ({ name }: Column) => /^(?:(?:fiscal )?year|fy|jahr|año|année|år)$/i.test(name);
const isCyclic = (column: Column) =>
  mayRepeat(column) &&
  Boolean(
    cycleOf(
      column.name,
      column.categories().names.filter((name) => name && !isTotal(name)),
    ),
  );

const isBar = (type?: ChartType) => type === 'bar' || type === 'lollipop';
const isLine = (type?: ChartType) => type === 'line' || type === 'area' || type === 'step';

/** A line runs along the times, wherever they stand among names and amounts. */
function timesOfLine({ axes, roles, type }: Context): Column | undefined {
  if (!isLine(type) || roles.named('y').length > 0) return undefined;
  const [first, ...rest] = roles.free();
  const times = rest.find((column) => isYears(column) || axes.table.holds(column, 'date'));
  if (!times) return undefined;
  const mayBeX = looseKind(axes, first)
    ? roles.amounts().some((column) => column !== first)
    : isCyclic(first);
  return mayBeX ? undefined : times;
}

/** In `year,month,sales`, x is the month together with its year. */
function pickColumns(context: Context): { column: Column; years?: Column } {
  const { roles } = context;
  const years = roles.free().find(isYears);
  const [first, second] = roles.free();
  const isPair = second && first === years && isKey(second) && isCyclic(second);
  const times = isPair ? second : timesOfLine(context);
  const column = times ? roles.one('x', () => [times]) : roles.label('x');
  const isDated = years && years !== column && isCyclic(column);
  return { column, years: isDated ? roles.take([years])[0] : undefined };
}

function pickX(context: Context, column: Column, color?: Column, groups?: Axis): Axis {
  const { axes, type } = context;
  const kind = strictKind(axes, column);
  const scale = () => axisOf(axes, column, kind, isOuter(axes, column, color ? [color] : []));
  if (kind && !isBar(type) && !(hasCyclicName(column.name) && mayRepeat(column))) return scale();

  const labels = labelAxis(context, column, [color]);
  const repeats = firstRepeat(labels, groups) >= 0;
  const rounds = repeats ? unrolled(labels, groups) : undefined;
  if (isBar(type)) {
    if (repeats) noteSums(axes, rounds ?? labels, groups);
    return rounds ?? labels;
  }
  if (kind && !rounds) return scale();
  return repeats ? separated(labels, groups) : labels;
}

export function linesOrBars(context: Context): Shape {
  const { axes, roles, skipTotals } = context;
  if (isBar(context.type) && isRowOfAmounts(context)) return acrossOneRow(context);
  const { column, years } = pickColumns(context);
  const [named] = roles.named('color');

  if (isLine(context.type) && hasTimesAcross(context, column)) {
    const ys = valueColumns(context, Infinity);
    skipTotals([column], ys);
    return linesAcross(axes.categories(column), axes.amounts(ys));
  }

  const ys = valueColumns(context, named ? 1 : maxSeries);
  skipTotals([column], ys, named);
  const type = context.type ?? (isScale(axes, column) && !years ? 'line' : 'bar');
  // A line of totals does no harm, but in a stack it counts everything twice.
  if (named && !isLine(type)) skipTotals([named], ys);

  const labels = () => {
    const axis = labelAxis(context, column, [named]);
    return years ? withYears(axis, labelAxis(context, years, [column])) : axis;
  };
  const color = named ?? (ys.length === 1 ? impliedColor(context, column, labels) : undefined);
  const groups = color && labelAxis(context, color, [column]);
  const series = seriesFrom(axes, ys, groups);
  if (!years) return { type, x: pickX({ ...context, type }, column, color, groups), ...series };
  const x = labels();
  if (!isLine(type)) noteSums(axes, x, groups);
  return { type, x, ...series };
}
