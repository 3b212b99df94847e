import { UsageError } from '../harness/command.ts';
import { isFigure, none, type Cell, type Figure, type Row } from '../harness/report.ts';
import { readRecorded } from './record.ts';

const recorded = readRecorded();
const twoDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

/** The rows of one of a suite's tables. */
export function rowsOf(suite: string, table = 0): Row[] {
  const rows = recorded[suite]?.[table]?.rows;
  if (rows) return rows;
  throw new UsageError(`figures.json lacks a table of "${suite}". Run that with --record.`);
}

export const tablesOf = (suite: string) => recorded[suite] ?? [];

/** The row of a suite's first table that starts with `label`. */
export function rowOf(suite: string, label: string): Row {
  const row = rowsOf(suite).find((row) => Object.values(row)[0] === label);
  if (row) return row;
  throw new UsageError(`The recorded run of "${suite}" has no row "${label}".`);
}

export const slowest = (cells: Cell[]): Figure | undefined =>
  cells.filter(isFigure).sort((a, b) => b.value - a.value)[0];

export const fastest = (cells: Cell[]): Figure | undefined =>
  cells.filter(isFigure).sort((a, b) => a.value - b.value)[0];

/** Two digits are all that one run on a shared machine can vouch for. */
export function show(cell: Cell = none): string {
  if (!isFigure(cell)) return cell;
  const { value, unit } = cell;
  if (unit === 'ms' && value >= 1000) return `${twoDigits.format(value / 1000)}\u00a0s`;
  return twoDigits.format(value) + (unit === '%' || unit === '×' ? '' : '\u00a0') + unit;
}

/** A markdown table, without the benchmark's own targets. The first column names the rows. */
export function markdownTable(rows: Row[], leftOut: string[] = []): string {
  const hidden = ['Target', 'Met', ...leftOut];
  const columns = [...new Set(rows.flatMap(Object.keys))].filter((name) => !hidden.includes(name));
  const rule = columns.map((_, index) => (index === 0 ? '---' : '--:'));
  const body = rows.map((row) => columns.map((column) => show(row[column])));
  return [columns, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
