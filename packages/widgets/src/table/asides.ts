// Rows and columns that are about the data, and not part of it: units, totals and footnotes.

import type { Column } from './column.js';
import type { Table } from './table.js';
import { isMissing } from './text.js';
import { unitNamed } from './units.js';

// prettier-ignore
const totalWords = [
  '(?:grand |sub[- ]?)?totals?', 'totale', 'totalt', 'totaal', 'total général', 'total geral',
  'sum', 'summe', 'summa', 'suma', 'gesamt(?:summe|ergebnis)?', 'insgesamt', 'i alt', 'razem',
  'yhteensä', 'toplam', 'итого', 'всего', '[合总總小][计計]', '합계', 'المجموع', 'कुल',
].join('|');

const total = new RegExp(`^(?:${totalWords})(?: ?:| ?\\(.*\\))?$`, 'iu');
const average = /^(?:average|avg\.?|mean|durchschnitt|moyenne|promedio|平均):?$/i;
/** Such a label may be a name, as `Total Recall` is, so the numbers must prove it. */
const summary = new RegExp(
  `^(?:${totalWords}|all|overall|combined|full year|world)(?!\\p{L})| (?:sub)?total$|${average.source}`,
  'iu',
);
const footnote = /^(?:(?:sources?|notes?|quelle|kilde)\s?:|[*†#] ?\p{L}.* |\.{3}$|…$)/iu;

export const isTotal = (label: string) => total.test(label);

/** Rounded parts seldom add up exactly. */
const isNear = (value: number, sum: number) =>
  sum !== 0 && Math.abs(value - sum) <= Math.abs(sum) * 0.015;

/** Whether the first row gives the units of the numbers below it. */
export function hasUnitsRow(table: Table): boolean {
  const { columns } = table;
  if (columns.some((column) => column.exact)) return false;
  const texts = columns.map((column) => column.text(0));
  if (texts.some((text) => /\d/.test(text.replace(/1?[,.']?000s?|(?<=\p{L})[23]\b/gu, '')))) {
    return false;
  }
  const numeric = columns.filter((column) => table.read(column, 'number').count > 0);
  const units = numeric.map((column) => column.text(0)).filter((text) => !isMissing(text));
  if (units.length === 0) return false;
  const isUnit = (text: string) => unitNamed(text) || /^[([].*[)\]]$|\p{Sc}|%/u.test(text);
  if (isMissing(texts[0]) || /^[([]?(?:units?|einheit|unité)\b/i.test(texts[0])) return true;
  return units.some(isUnit) || (numeric[0] === columns[0] && units.length > 1);
}

/** Rows such as `Source: SSB`, which have a first cell and nothing else. */
export function footnoteRows({ columns: [first, ...rest] }: Table): number[] {
  if (rest.length === 0) return [];
  const isAlone = (row: number) => rest.every((column) => /^(?:\.{3}|…)?$/.test(column.text(row)));
  return first.search(footnote).filter(isAlone);
}

/** Running sums of the rows that are no candidates, so that each candidate costs the same. */
function runningSums(values: ArrayLike<number>, candidates: Map<number, unknown>) {
  const sums = new Float64Array(values.length + 1);
  const counts = new Uint32Array(values.length + 1);
  for (let row = 0; row < values.length; row++) {
    const counted = !candidates.has(row) && !Number.isNaN(values[row]);
    sums[row + 1] = sums[row] + (counted ? values[row] : 0);
    counts[row + 1] = counts[row] + Number(counted);
  }
  return (from: number, to: number) => ({
    sum: sums[to] - sums[from],
    count: counts[to] - counts[from],
  });
}

/** The rows that sum up others, each with its label. `end` is where the footnotes begin. */
export function totalRows(
  table: Table,
  labels: Column[],
  amounts: Column[],
  end: number,
): Map<number, string> {
  const candidates = new Map(
    labels.flatMap((column) => column.search(summary).map((row) => [row, column.text(row)])),
  );
  const last = end - 1;
  const isUnlabelled = last > 1 && labels.length > 0 && labels.every((c) => !c.text(last));
  if (isUnlabelled) candidates.set(last, '');
  if (candidates.size === 0 || candidates.size === table.length) return new Map();

  const rows = [...candidates.keys()].sort((a, b) => a - b);
  const columns = amounts.map((column) => {
    const { values } = table.read(column, 'number');
    return { values, between: runningSums(values, candidates) };
  });
  const namedTotals = rows.filter((row) => total.test(candidates.get(row)!));

  function sumsUp(row: number, at: number): boolean {
    const label = candidates.get(row)!;
    const isNamed = total.test(label);
    if (isNamed && namedTotals.length > 1) return true;
    if (isNamed && columns.every(({ values }) => Number.isNaN(values[row]))) return true;
    return columns.some(({ values, between }) => {
      const all = between(0, values.length);
      if (average.test(label)) {
        const isAtEnd = between(row, values.length).count === 0;
        return isAtEnd && all.count > 1 && isNear(values[row], all.sum / all.count);
      }
      const group = between((rows[at - 1] ?? -1) + 1, row);
      const least = isNamed || / total$/i.test(label) ? 1 : 2;
      const addsUp = [all, group].some(
        ({ sum, count }) => count >= least && isNear(values[row], sum),
      );
      // A total may count more than the table shows, but an oil company may be named Total.
      const isLargest = () => !Array.from(values).some((value) => value > values[row]);
      return addsUp || (isNamed && (row === last || row === 0) && isLargest());
    });
  }
  return new Map(rows.filter(sumsUp).map((row) => [row, candidates.get(row)!]));
}

/** The column that sums up the others, in most of the first rows. */
export function totalColumn(table: Table, columns: Column[]): Column | undefined {
  const rows = Array.from({ length: Math.min(table.length, 20) }, (_, row) => row);
  const valueAt = (column: Column, row: number) => table.read(column, 'number').values[row] || 0;
  return columns.find((column) => {
    if (!summary.test(column.name)) return false;
    const others = columns.filter((other) => other !== column);
    const sumAt = (row: number) => others.reduce((sum, other) => sum + valueAt(other, row), 0);
    const filled = rows.filter((row) => valueAt(column, row));
    const fitting = filled.filter((row) => isNear(valueAt(column, row), sumAt(row)));
    return fitting.length * 2 > filled.length;
  });
}
