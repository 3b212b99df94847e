// Pies and flows.

import { Problem, Undecided } from '../../shared/problem.js';
import {
  acrossOneRow,
  labelAxis,
  noteSums,
  seriesOf,
  valueColumns,
  type Context,
  type Shape,
} from './shape.js';

export function pie(context: Context): Shape {
  const { axes, roles, skipTotals } = context;
  const { length, columns } = axes.table;
  const listed = roles.named('y').length > 1;
  if (length === 1 && (listed || (columns.length > 1 && roles.labels().length === 0)))
    return acrossOneRow(context);
  if (listed) throw new Problem('In a pie with several rows, y= names one column.');

  const labels = roles.label('x');
  const [value] = valueColumns(context, 1);
  skipTotals([labels], [value]);
  const x = labelAxis(context, labels, []);
  noteSums(axes, x);
  return { x, series: axes.amounts([value]).map(seriesOf) };
}

export function flow(context: Context): Shape {
  const { axes, roles, skipTotals } = context;
  const headed = (pattern: RegExp) => () => roles.free().filter(({ name }) => pattern.test(name));
  if (axes.table.columns.length < 3) {
    throw new Undecided('A flow needs three columns: from, to and value.');
  }
  const [source] = headed(/^(?:from|source|origin)$/i)();
  const [target] = headed(/^(?:to|target|destination)$/i)();
  const from = roles.one('from', () => [source, ...roles.labels().filter((c) => c !== target)]);
  const to = roles.one('to', () => [target, ...roles.labels()]);
  const value = roles.amount('value');
  skipTotals([from, to], [value]);
  return {
    x: labelAxis(context, from, [to]),
    third: labelAxis(context, to, [from]),
    series: axes.amounts([value]).map(seriesOf),
  };
}
