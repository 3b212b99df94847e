// Makes a table of an app's own data, so that it is read by the same rules as a fence's.

import type { Meta } from '../shared/fence.js';
import { Problem, Undecided } from '../shared/problem.js';
import { Column, type Cells } from './column.js';
import type { Cell } from './rows.js';
import { Table } from './table.js';

type Named = [name: string, values: ArrayLike<unknown>];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

function cellOf(value: unknown): Cell {
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  if (typeof value === 'number' && Number.isFinite(value)) return { text: String(value), value };
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? String(value);
  return String(value).trim();
}

/** A column of nothing but numbers, or nothing but dates, needs no reading. */
function exactOf(values: ArrayLike<unknown>): Cells['exact'] {
  if (ArrayBuffer.isView(values) && typeof values[0] === 'number') {
    return { kind: 'number', values: values as ArrayLike<number> };
  }
  const given = Array.from(values).filter((value) => (value ?? NaN) === value);
  if (given.length === 0) return undefined;
  const isDate = given.every((value) => value instanceof Date && !Number.isNaN(value.getTime()));
  if (!isDate && !given.every(Number.isFinite)) return undefined;
  const numbers = Float64Array.from(values, (value) => Number(value ?? NaN));
  return { kind: isDate ? 'date' : 'number', values: numbers };
}

function columnsOfRows(rows: unknown[]): Named[] {
  const stray = rows.findIndex((row) => !isObject(row));
  if (stray >= 0) throw new Problem(`Row ${stray + 1} is not an object, such as { x: 1 }.`);
  const records = rows as Record<string, unknown>[];
  if (Array.isArray(rows[0])) {
    const body = records.slice(1);
    return rows[0].map((name, at) => [String(name ?? ''), body.map((row) => row[at])]);
  }
  const names = new Set<string>();
  for (const row of records) for (const name of Object.keys(row)) names.add(name);
  return [...names].map((name) => [name, records.map((row) => row[name])]);
}

function columnsOf(data: unknown): Named[] {
  if (Array.isArray(data)) return columnsOfRows(data);
  const columns = isObject(data) ? Object.entries(data) : undefined;
  if (columns?.every((column): column is Named => isList(column[1]))) return columns;
  throw new Problem('The data is neither an array of rows nor an object of columns.');
}

/** `data` has rows as objects, rows as arrays with the header first, or columns by name. */
export function tableOf(data: unknown, meta: Meta): Table {
  const named = columnsOf(data);
  const length = named[0]?.[1].length ?? 0;
  const uneven = named.find(([, values]) => values.length !== length);
  if (uneven) {
    const [name, values] = uneven;
    throw new Problem(`"${name}" has ${values.length} values, but "${named[0][0]}" has ${length}.`);
  }
  if (length === 0) throw new Undecided('There are no rows.');

  const columns = named.map(
    ([name, values]) =>
      new Column(name, {
        count: () => length,
        at: (row) => cellOf(values[row]),
        exact: exactOf(values),
      }),
  );
  return new Table(columns, length, { meta, decimal: 'point' });
}
