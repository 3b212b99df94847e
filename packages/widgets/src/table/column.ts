import { readDate } from './dates.js';
import { readNumber } from './numbers.js';

const readers = {
  point: (cell: string) => readNumber(cell, 'point'),
  comma: (cell: string) => readNumber(cell, 'comma'),
  dmy: (cell: string) => readDate(cell, 'dmy'),
  mdy: (cell: string) => readDate(cell, 'mdy'),
};

/** One way to read a cell. */
export type Spelling = keyof typeof readers;

export interface Reading {
  /** `NaN` for an empty cell. It stops before the first cell that cannot be read this way. */
  values: number[];
  failed: boolean;
}

export interface Categories {
  /** Each distinct text, in the order of first use. */
  names: string[];
  /** For each row, its text's place in `names`. */
  codes: number[];
}

const missing = /^(?:|[-–—?]|#?n\/?a|nan|null|none)$/i;

/** A column of a growing table. Each cell is read once in each spelling that is asked for. */
export class Column {
  readonly name: string;
  #rows: string[][];
  #index: number;
  #readings = new Map<Spelling, Reading>();
  #categories: Categories = { names: [], codes: [] };
  #codes = new Map<string, number>();

  constructor(name: string, rows: string[][], index: number) {
    this.name = name;
    this.#rows = rows;
    this.#index = index;
  }

  text(row: number): string {
    return this.#rows[row][this.#index] ?? '';
  }

  read(spelling: Spelling): Reading {
    const reading = this.#readings.get(spelling) ?? { values: [], failed: false };
    this.#readings.set(spelling, reading);
    const { values } = reading;
    while (!reading.failed && values.length < this.#rows.length) {
      const cell = this.text(values.length);
      const value = readers[spelling](cell) ?? (missing.test(cell) ? NaN : undefined);
      if (value === undefined) reading.failed = true;
      else values.push(value);
    }
    return reading;
  }

  categories(): Categories {
    const { names, codes } = this.#categories;
    while (codes.length < this.#rows.length) {
      const cell = this.text(codes.length);
      if (!this.#codes.has(cell)) this.#codes.set(cell, names.push(cell) - 1);
      codes.push(this.#codes.get(cell)!);
    }
    return this.#categories;
  }
}
