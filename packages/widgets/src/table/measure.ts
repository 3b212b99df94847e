// Brings the numbers of a column to one unit.

import type { Reading } from './column.js';
import { agree, currencyOf, meaningsOf, times, type Meaning, type Written } from './units.js';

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

function tally<Key>(keys: Iterable<Key>): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

const commonest = <Key>(counts: Map<Key, number>) =>
  [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best));

/** `1.2m` has millions beside `950,000`, and metres beside `3`. */
function bareVotes({ values, written }: Reading, writings: Written[]): number {
  const mayBeUnit = writings.some((writing) => {
    const [{ known, measure }] = meaningsOf(writing);
    return known && measure;
  });
  const least = mayBeUnit ? 1000 : 0;
  return values.filter((value, row) => Math.abs(value) > least && !written.has(row)).length;
}

export function measure(reading: Reading): Measured {
  const { written, count } = reading;
  if (written.size === 0) return { values: reading.values, unitless: [], alike: count };

  const counts = tally(written.values());
  const meanings = agree(new Map([...counts, [nothing, bareVotes(reading, [...counts.keys()])]]));
  const meaningAt = (row: number) => meanings.get(written.get(row) ?? nothing)!;
  const inFull = reading.values.map((value, row) => times(value, meaningAt(row).magnitude));
  const rows = [...written.keys()].filter((row) => meaningAt(row).measure);
  if (rows.length === 0) return { values: inFull, unitless: [], alike: count };

  const [main, votes] = commonest(tally(rows.map((row) => meaningAt(row).measure)));
  const own = rows.filter((row) => meaningAt(row).measure === main);
  const [unit] = commonest(tally(own.map(meaningAt)));
  const isBare = (row: number) => Math.abs(inFull[row]) > 0 && !meaningAt(row).measure;
  const bare = [...inFull.keys()].filter(isBare);

  // Accountants put the currency on the first row alone. Any other unit must be the usual case.
  const isStray = bare.length > votes && !currencyOf(main);
  const other = rows.find((row) => meaningAt(row).measure !== main) ?? (isStray ? bare[0] : -1);
  if (other >= 0) {
    const clash: Measured['clash'] = [Math.min(own[0], other), Math.max(own[0], other)];
    return { values: inFull, unitless: [], clash, alike: Math.max(votes, bare.length) };
  }

  const hasOneSize = own.every((row) => meaningAt(row).size === unit.size);
  // Beside `40%`, `0.5` may be a half.
  const unitless = bare.filter(
    (row) => !hasOneSize || (main === 'share' && Math.abs(inFull[row]) < 1),
  );
  for (const row of own) inFull[row] = times(inFull[row], meaningAt(row).size / unit.size);
  for (const row of unitless) inFull[row] = NaN;
  return { values: inFull, unit, unitless, alike: count };
}
