import { Problem, quote } from '../shared/problem.js';
import { boundsOf, measuredAxis, type ChartData, type Source } from './data.js';
import { formatPlace } from './format.js';

/** The furthest from 1970 that a `Date` reaches, less the room that an axis may add. */
const maxTime = 8e15;

function withTimesIn(source: Source, name: string, format: (text: string) => string): Source {
  const columns = source.columns.map((column) =>
    column.name === name ? { ...column, text: (row: number) => format(column.text(row)) } : column,
  );
  return { ...source, columns };
}

/** Takes the numbers along x for times, since a typed array cannot hold a `Date`. */
export function withTimestamps(data: ChartData): ChartData {
  const { x } = data;
  if (x.kind === 'date') return data;
  const times = x.kind === 'number' ? x.values : x.names.map(Number);
  const [first, last] = boundsOf(times);
  if (first > last || Math.max(-first, last) > maxTime) {
    throw new Problem(`With timestamps, ${quote(x.name)} must hold milliseconds since 1970.`);
  }
  const dates = measuredAxis(x.name, 'date', times);
  const format = (text: string) =>
    text && Number.isFinite(+text) ? formatPlace(dates, +text) : text;
  return {
    ...data,
    x: x.kind === 'number' ? dates : { ...x, names: x.names.map(format) },
    source: withTimesIn(data.source, x.name, format),
  };
}
