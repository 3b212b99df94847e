// Makes axes of a table's columns, and notes what it had to leave out or guess.

import { quote, Undecided } from '../../shared/problem.js';
import { footnoteRows, hasUnitsRow, totalRows } from '../../table/asides.js';
import type { Column, Kind } from '../../table/column.js';
import { cellName, type Table, type Values } from '../../table/table.js';
import { isMissing, splitRemark } from '../../table/text.js';
import { magnitudeOfName, times, unitNamed, unitOfName, type Meaning } from '../../table/units.js';
import { categoryAxis, measuredAxis, type Axis } from '../data.js';

const more = (count: number) => (count > 1 ? ` (and ${count - 1} more)` : '');

/** Two columns whose names give different units, as `Load (ms)` and `Build (s)` do. */
function unlikeByName(columns: Column[]): Column[] | undefined {
  const scaleOf = ({ name }: Column) => {
    const unit = unitOfName(name);
    return unit ? `${unit.size} ${unit.measure}` : magnitudeOfName(name);
  };
  const [first, ...rest] = columns.filter((column) => scaleOf(column) !== 1);
  const other = rest.find((column) => scaleOf(column) !== scaleOf(first));
  return other && [first, other];
}

export class AxisReader {
  readonly table: Table;
  #notes = new Set<string>();
  /** Rows that are not drawn. */
  #skipped = new Set<number>();
  #hasUnitsRow: boolean;
  /** The row after the last one with data. */
  #end: number;

  constructor(table: Table) {
    this.table = table;
    const { faults, doubts } = table;
    if (faults.length > 0) this.note(`Left out${more(faults.length)}: ${faults[0]}`);
    for (const doubt of doubts) this.note(doubt);

    this.#hasUnitsRow = hasUnitsRow(table);
    if (this.#hasUnitsRow) {
      this.#skipped.add(0);
      this.note('Left out: row 1, which gives the units.');
    }
    const footnotes = footnoteRows(table);
    this.#skip(new Map(footnotes.map((row) => [row, table.columns[0].text(row)])), 'has no values');
    this.#end = table.length;
    while (this.#skipped.has(this.#end - 1)) this.#end--;
    if (this.#end === 0) throw new Undecided('There are no rows with values.');
  }

  get notes(): string[] {
    return [...this.#notes];
  }

  note(sentence: string): void {
    this.#notes.add(sentence);
  }

  skipTotals(labels: Column[], amounts: Column[]): void {
    this.#skip(totalRows(this.table, labels, amounts, this.#end), 'sums up other rows');
  }

  isSkipped(row: number): boolean {
    return this.#skipped.has(row);
  }

  /** The rows of a column that cannot be read as this kind. */
  unread(column: Column, kind: Kind): number[] {
    return this.table.read(column, kind).unread.filter((row) => !this.#skipped.has(row));
  }

  /** The unit of a column's cells, or else the one in the row of units. */
  unitOf(column: Column): Meaning | undefined {
    const { unit, clash } = this.table.read(column, 'number');
    return unit ?? (this.#hasUnitsRow && !clash ? unitNamed(column.text(0)) : undefined);
  }

  /** What a column measures, as far as its cells or its name tell. */
  measureOf(column: Column): string {
    const unit = this.unitOf(column) ?? unitNamed(splitRemark(column.name)[1] ?? '');
    return unit?.measure ?? (column.name.includes('%') ? 'share' : '');
  }

  /** With `fills`, an empty cell repeats the one above it, as in a pivot table. */
  categories(column: Column, fills = false): Axis {
    const all = column.categories();
    if (this.#skipped.size === 0 && !all.names.includes('')) {
      return categoryAxis(column.name, all.names, all.codes);
    }
    const names: string[] = [];
    const places = new Map<number, number>();
    const codes = this.#sources(column, fills).map((row) => {
      if (Number.isNaN(row)) return NaN;
      const code = all.codes[row];
      if (!places.has(code)) places.set(code, names.push(all.names[code] || '(empty)') - 1);
      return places.get(code)!;
    });
    return categoryAxis(column.name, names, codes);
  }

  /** Numbers or dates that give each row its place, so that a row without one is not drawn. */
  positions(column: Column, kind: Kind, fills = false): Axis {
    const axis = this.#measured(column, kind, fills);
    if (!column.exact) {
      const empty = Array.from(axis.values).flatMap((value, row) =>
        Number.isNaN(value) && !this.#skipped.has(row) && isMissing(column.text(row)) ? row : [],
      );
      if (empty.length > 0) {
        const rows = `row ${empty[0] + 1}${more(empty.length)}`;
        this.note(`Left out: ${rows}, which has no ${quote(column.name)}.`);
      }
    }
    return axis;
  }

  /** Columns that share an axis, in the unit of the first where their units compare. */
  amounts(columns: Column[]): Axis[] {
    const units = columns.map((column) => this.unitOf(column));
    const first = units.find(Boolean);
    const odd = units.findIndex((unit) => unit && unit.measure !== first!.measure);
    const unlike =
      odd >= 0
        ? [columns[units.indexOf(first)], columns[odd]]
        : unlikeByName(columns.filter((_, at) => !units[at]));
    if (unlike) {
      const names = unlike.map(({ name }) => quote(name));
      this.note(`${names.join(' and ')} have different units, but share an axis.`);
    }
    return columns.map((column, at) => {
      const axis = this.#measured(column, 'number', false);
      const unit = units[at];
      if (!unit || unit.measure !== first!.measure) return axis;
      const factor = unit.size / first!.size;
      if (factor === 1) return { ...axis, unit: first!.unit };
      const values = Array.from(axis.values, (value) => times(value, factor));
      return measuredAxis(axis.name, 'number', values, { unit: first!.unit });
    });
  }

  #measured(column: Column, kind: Kind, fills: boolean): Axis {
    const read = this.table.read(column, kind);
    const unread = this.unread(column, kind);
    if (read.count === 0 && (unread.length > 0 || column.exact)) {
      throw new Undecided(`${cellName(column, unread[0] ?? 0)} is not a ${kind}.`);
    }
    if (read.guess && kind === 'date') {
      const cell = cellName(column, read.guess.row);
      throw new Undecided(
        `${cell} may have the day or the month first. Add dates=dmy or dates=mdy.`,
      );
    }
    this.#noteCells(column, unread, `is not a ${kind}`);
    if (kind === 'number') this.#noteNumbers(column, read);

    const sources = fills || this.#skipped.size > 0 ? this.#sources(column, fills) : undefined;
    const values = sources?.map((row) => read.values[row] ?? NaN) ?? read.values;
    const unit = kind === 'number' ? this.unitOf(column)?.unit : undefined;
    const text = column.exact ? undefined : (row: number) => column.text(sources?.[row] ?? row);
    const given = this.#hasUnitsRow && !unit ? column.text(0).replace(/^[([]|[)\]]$/g, '') : '';
    const name = isMissing(given) ? column.name : `${column.name} (${given})`;
    return measuredAxis(name, kind, values, { unit, text });
  }

  /** For each row, the row whose cell it takes, or `NaN`. */
  #sources(column: Column, fills: boolean): number[] {
    let above: number | undefined;
    return Array.from({ length: this.table.length }, (_, row) => {
      if (this.#skipped.has(row)) return NaN;
      if (!fills) return row;
      if (column.text(row)) above = row;
      return above ?? row;
    });
  }

  #noteNumbers(column: Column, { unitless, clash, bounds, guess }: Values): void {
    this.#noteCells(column, unitless, 'has no unit, unlike the others');
    if (clash) {
      const cells = clash.map((row) => quote(column.text(row))).join(' and ');
      this.note(`${cells} in ${quote(column.name)} differ in unit, and are not converted.`);
    }
    if (bounds.length > 0) {
      const cell = cellName(column, bounds[0]) + more(bounds.length);
      this.note(`${cell} is only a limit, and is drawn at it.`);
    }
    if (guess) {
      const value = column.read(guess.spelling).values[guess.row];
      const other = guess.spelling === 'point' ? 'comma' : 'point';
      const cell = cellName(column, guess.row);
      this.note(`${cell} is read as ${value}. If that is wrong, add decimal=${other}.`);
    }
  }

  #noteCells(column: Column, rows: number[], fault: string): void {
    if (rows.length === 0) return;
    this.note(`Left out: ${cellName(column, rows[0])}${more(rows.length)}, which ${fault}.`);
  }

  #skip(labels: Map<number, string>, reason: string): void {
    if (labels.size === 0) return;
    for (const row of labels.keys()) this.#skipped.add(row);
    const [[row, label]] = labels;
    const name = label ? `${quote(label)} in row ${row + 1}` : `row ${row + 1}`;
    this.note(`Left out: ${name}${more(labels.size)}, which ${reason}.`);
  }
}
