// Lines and bars.

import type { Column } from '../../table/column.js';
import { measuredAxis, type Axis } from '../data.js';
import type { AxisReader } from './axes.js';
import { hasCyclicName } from './cycles.js';
import { axisOf, isOuter, looseKind, strictKind } from './places.js';
import { firstRepeat, separated, unrolled } from './repeats.js';
import { isKey } from './roles.js';
import {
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
function impliedColor(context: Context, x: Column): Column | undefined {
  const { axes, roles } = context;
  const labels = roles
    .labels()
    .filter(mayRepeat)
    .filter((column) => column.categories().names.length <= maxSeries);
  if (labels.length === 0) return undefined;
  const places = labelAxis(context, x, []);
  // Beside months that run on from year to year, the year is no series.
  if (firstRepeat(places.values) < 0 || (labels.every(isKey) && unrolled(places))) return;
  return labels.find((column) => {
    const groups = axes.categories(column, isOuter(axes, column, [x]));
    return firstRepeat(places.values, groups) < 0;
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

/** Whether the table has a row for each line, and a column for each time. */
function hasTimesAcross({ axes, roles }: Context, labels: Column): boolean {
  const isCast = ['x', 'y', 'color'].some((role) => roles.named(role).length > 0);
  if (isCast || axes.table.length > maxSeries || looseKind(axes, labels)) return false;
  return (
    arePeriods(roles.amounts().map(({ name }) => name)) && !arePeriods(labels.categories().names)
  );
}

function pickX(context: Context, column: Column, color?: Column, groups?: Axis): Axis {
  const { axes, type } = context;
  const kind = strictKind(axes, column);
  const isBar = type === 'bar' || type === 'lollipop';
  const scale = () => axisOf(axes, column, kind, isOuter(axes, column, color ? [color] : []));
  if (kind && !isBar && !(hasCyclicName(column.name) && mayRepeat(column))) return scale();

  const labels = labelAxis(context, column, [color]);
  const repeats = firstRepeat(labels.values, groups) >= 0;
  const rounds = repeats ? unrolled(labels, groups) : undefined;
  if (isBar) {
    if (repeats) noteSums(axes, rounds ?? labels, groups);
    return rounds ?? labels;
  }
  if (kind && !rounds) return scale();
  return repeats ? separated(labels, groups) : labels;
}

export function linesOrBars(context: Context): Shape {
  const { axes, roles, skipTotals } = context;
  const column = roles.label('x');
  const [named] = roles.named('color');
  const isLine = (type = context.type) => type === 'line' || type === 'area' || type === 'step';

  if (isLine() && hasTimesAcross(context, column)) {
    const ys = valueColumns(context, Infinity);
    skipTotals([column], ys);
    return linesAcross(axes.categories(column), axes.amounts(ys));
  }

  const ys = valueColumns(context, named ? 1 : maxSeries);
  skipTotals([column], ys, named);
  const type = context.type ?? (isScale(axes, column) ? 'line' : 'bar');
  // A line of totals does no harm, but in a stack it counts everything twice.
  if (named && !isLine(type)) skipTotals([named], ys);

  const color = named ?? (ys.length === 1 ? impliedColor(context, column) : undefined);
  const groups = color && labelAxis(context, color, [column]);
  const series = seriesFrom(axes, ys, groups);
  return { type, x: pickX({ ...context, type }, column, color, groups), ...series };
}
