import { readDate, type DateOrder } from './dates.js';
import { readQuantity, type Decimal } from './numbers.js';
import { textOf, type Cell } from './rows.js';
import { isMissing, labelKey } from './text.js';
import type { Written } from './units.js';

/** One way to read a cell. */
export type Spelling = Decimal | DateOrder;

export type Kind = 'number' | 'date';

export interface Reading {
  /** `NaN` for a cell that is empty, or cannot be read this way. */
  values: number[];
  /** How many cells have a value. */
  count: number;
  /** The rows that cannot be read this way. */
  unread: number[];
  /** Whether reading has stopped, since the column is clearly of another kind. */
  abandoned: boolean;
  /** For each row, what stands around its number, if anything. Equal ones are identical. */
  written: (Written | undefined)[];
  /** How often each of those occurs. */
  writings: Map<Written, number>;
  /** The rows that give only a limit. */
  bounds: number[];
  hasRemarks: boolean;
}

export interface Categories {
  /** Each distinct text, in the order of first use. */
  names: string[];
  /** For each row, its text's place in `names`. */
  codes: number[];
}

export interface Cells {
  count(): number;
  at(row: number): Cell | undefined;
  /** All values, if they came as numbers or dates and not as text. */
  exact?: { kind: Kind; values: ArrayLike<number> };
}

const patience = 100;

/** A column of a growing table. Each cell is read once in each spelling that is asked for. */
export class Column {
  readonly name: string;
  readonly exact: Cells['exact'];
  #cells: Cells;
  #readings = new Map<Spelling, Reading>();
  #categories: Categories = { names: [], codes: [] };
  #codes = new Map<string, number>();
  #writings = new Map<string, Written>();
  #searches = new Map<RegExp, { rows: number[]; seen: number }>();

  constructor(name: string, cells: Cells) {
    this.name = name;
    this.exact = cells.exact;
    this.#cells = cells;
  }

  text(row: number): string {
    return textOf(this.#cells.at(row));
  }

  read(spelling: Spelling): Reading {
    const reading: Reading = this.#readings.get(spelling) ?? {
      values: [],
      count: 0,
      unread: [],
      abandoned: false,
      written: [],
      writings: new Map(),
      bounds: [],
      hasRemarks: false,
    };
    this.#readings.set(spelling, reading);
    const { values, unread } = reading;
    while (!reading.abandoned && values.length < this.#cells.count()) {
      const row = values.length;
      const isDate = spelling === 'dmy' || spelling === 'mdy';
      const value = isDate
        ? readDate(this.text(row), spelling)
        : this.#readNumber(row, spelling, reading);
      values.push(value ?? NaN);
      if (value !== undefined) reading.count++;
      else if (!isMissing(this.text(row))) unread.push(row);
      reading.abandoned = unread.length > patience + 3 * reading.count;
    }
    return reading;
  }

  categories(): Categories {
    const { names, codes } = this.#categories;
    while (codes.length < this.#cells.count()) {
      const text = this.text(codes.length);
      const key = labelKey(text);
      if (!this.#codes.has(key)) this.#codes.set(key, names.push(text) - 1);
      codes.push(this.#codes.get(key)!);
    }
    return this.#categories;
  }

  /** The rows whose text matches. */
  search(pattern: RegExp): number[] {
    if (this.exact) return [];
    const search = this.#searches.get(pattern) ?? { rows: [], seen: 0 };
    this.#searches.set(pattern, search);
    for (; search.seen < this.#cells.count(); search.seen++) {
      if (pattern.test(this.text(search.seen))) search.rows.push(search.seen);
    }
    return search.rows;
  }

  #readNumber(row: number, decimal: Decimal, reading: Reading): number | undefined {
    const cell = this.#cells.at(row) ?? '';
    if (typeof cell !== 'string') return cell.value;
    const quantity = readQuantity(cell, decimal);
    if (!quantity) return undefined;

    const { prefix, suffix } = quantity;
    if (prefix || suffix) {
      const key = `${prefix}0${suffix}`;
      if (!this.#writings.has(key)) this.#writings.set(key, { prefix, suffix });
      const written = this.#writings.get(key)!;
      reading.written[row] = written;
      reading.writings.set(written, (reading.writings.get(written) ?? 0) + 1);
    }
    if (quantity.isBound) reading.bounds.push(row);
    if (quantity.hasRemark) reading.hasRemarks = true;
    return quantity.value;
  }
}
