// Brings the numbers of a column to one unit.

import type { Reading } from './column.js';
import {
  agree,
  currencyOf,
  magnitudeOfName,
  meaningsOf,
  times,
  unitOfName,
  type Meaning,
  type Written,
} from './units.js';

export interface Measured {
  /** In full, and in `unit`. `NaN` is missing. */
  values: ArrayLike<number>;
  unit?: Meaning;
  /** Rows whose bare number could be in any of the column's units. They have no value. */
  unitless: number[];
  /** Two rows whose units do not compare. Then all values stay as written, with no `unit`. */
  clash?: [number, number];
  /** How many values compare with each other. */
  alike: number;
}

const nothing: Written = { prefix: '', suffix: '' };

/** The key with the greatest sum, and that sum. */
function commonest<Key>(entries: [Key, number][]): [Key, number] {
  const sums = new Map<Key, number>();
  for (const [key, count] of entries) sums.set(key, (sums.get(key) ?? 0) + count);
  return [...sums].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
}

function rowsWhere({ values }: Reading, fits: (row: number) => boolean): number[] {
  const rows = [];
  for (let row = 0; row < values.length; row++) if (fits(row)) rows.push(row);
  return rows;
}

function meaningsIn(reading: Reading, name: string): Map<Written, Meaning> {
  const { values, written, writings } = reading;
  // `1.2m` has millions beside `950,000`, and metres beside `3`.
  const mayBeUnit = [...writings.keys()].some((writing) => {
    const [{ known, measure }] = meaningsOf(writing);
    return known && measure;
  });
  const least = mayBeUnit ? 1000 : 0;
  const bare = rowsWhere(reading, (row) => !written[row] && Math.abs(values[row]) > least);
  const meanings = agree(new Map([...writings, [nothing, bare.length]]));

  // Under `Revenue ($M)`, `950` is drawn as it stands, but beside `$1.2B` it must be in full.
  if ([...meanings.values()].some(({ magnitude }) => magnitude > 1)) {
    const magnitude = magnitudeOfName(name);
    for (const meaning of meanings.values()) {
      if (meaning.magnitude === 1) meaning.magnitude = magnitude;
    }
  }

  // Under `Time (ms)`, `950` has that unit, even beside `1.2 s`.
  const named = unitOfName(name);
  const isOtherSize = ({ measure, size }: Meaning) =>
    measure === named?.measure && size !== named.size;
  if (named && [...meanings.values()].some(isOtherSize)) meanings.set(nothing, named);
  return meanings;
}

/** `name` is the column's. */
export function measure(reading: Reading, name: string): Measured {
  const { written, writings, count } = reading;
  if (writings.size === 0) return { values: reading.values, unitless: [], alike: count };

  const meanings = meaningsIn(reading, name);
  const meaningAt = (row: number) => meanings.get(written[row] ?? nothing)!;
  const scaled = (factorOf: (meaning: Meaning) => number) =>
    [...meanings.values()].every((meaning) => factorOf(meaning) === 1)
      ? reading.values
      : reading.values.map((value, row) => times(value, factorOf(meaningAt(row))));
  const inFull = () => scaled(({ magnitude }) => magnitude);

  const units = [...writings]
    .map(([writing, uses]): [Meaning, number] => [meanings.get(writing)!, uses])
    .filter(([meaning]) => meaning.measure);
  if (units.length === 0) return { values: inFull(), unitless: [], alike: count };

  const [main, votes] = commonest(units.map(([meaning, uses]) => [meaning.measure, uses]));
  const own = units.filter(([meaning]) => meaning.measure === main);
  const [unit] = commonest(own);
  const isBare = (row: number) => Math.abs(reading.values[row]) > 0 && !meaningAt(row).measure;
  const bare = votes < count ? rowsWhere(reading, isBare) : [];

  // Accountants put the currency on the first row alone. Any other unit must be the usual case.
  const isStray = bare.length >= votes + Number(unit.known) && !currencyOf(main);
  if (isStray || own.length < units.length) {
    const [first] = rowsWhere(reading, (row) => meaningAt(row).measure === main);
    const isOther = (row: number) => !['', main].includes(meaningAt(row).measure);
    const [other = bare[0]] = rowsWhere(reading, isOther);
    const clash: Measured['clash'] = [Math.min(first, other), Math.max(first, other)];
    return { values: inFull(), unitless: [], clash, alike: Math.max(votes, bare.length) };
  }

  const hasOneSize = own.every(([{ size }]) => size === unit.size);
  // Beside `40%`, `0.5` may be a half.
  const mayBeFraction = (row: number) => main === 'share' && Math.abs(reading.values[row]) < 1;
  const unitless = bare.filter((row) => !hasOneSize || mayBeFraction(row));
  const converted = scaled(
    ({ magnitude, measure, size }) => magnitude * (measure ? size / unit.size : 1),
  );
  const values = unitless.length > 0 ? [...converted] : converted;
  for (const row of unitless) values[row] = NaN;
  return { values, unit, unitless, alike: count };
}
