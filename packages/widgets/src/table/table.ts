import { choiceSetting, type Meta } from '../shared/fence.js';
import { Problem, quote, shorten, Undecided } from '../shared/problem.js';
import type { Column, Kind, Reading, Spelling } from './column.js';
import { guessDecimal } from './decimal.js';
import { measure, type Measured } from './measure.js';
import type { Decimal } from './numbers.js';
import type { Rows } from './rows.js';
import { nameKey, splitRemark } from './text.js';

const kinds = {
  number: { setting: 'decimal', spellings: ['point', 'comma'] },
  date: { setting: 'dates', spellings: ['dmy', 'mdy'] },
} as const;

/** A column's values, as far as they can be read. */
export interface Values extends Measured, Pick<Reading, 'count' | 'unread' | 'bounds'> {
  hasRemarks: boolean;
  /** The first row with two meanings, and the spelling that was guessed for it. */
  guess?: { row: number; spelling: Spelling };
}

interface Details extends Partial<Pick<Rows, 'decimal' | 'faults' | 'doubts'>> {
  meta: Meta;
}

const failures = ({ abandoned, unread }: Reading) => (abandoned ? Infinity : unread.length);

/** The rows that have arrived, with their columns as text, numbers or dates. */
export class Table {
  readonly columns: Column[];
  readonly length: number;
  readonly faults: string[];
  readonly doubts: string[];
  #meta: Meta;
  #decimal?: Decimal;
  #values = { number: new Map<Column, Values>(), date: new Map<Column, Values>() };

  constructor(columns: Column[], length: number, details: Details) {
    const { meta, decimal, faults = [], doubts = [] } = details;
    this.columns = columns;
    this.length = length;
    this.faults = faults;
    this.doubts = doubts;
    this.#decimal = decimal;
    this.#meta = meta;
  }

  /** Case, spaces, hyphens, underscores and a unit count only where they tell two columns apart. */
  find(name: string): Column | undefined {
    const named = (key: (name: string) => string, wanted = key(name)) =>
      this.columns.filter((column) => key(column.name) === wanted);
    const found = [named(String), named(nameKey)].find(({ length }) => length > 0);
    if (found && found.length > 1) throw new Problem(`Two columns are named ${quote(name)}.`);
    if (found) return found[0];
    const withUnit = named((text) => nameKey(splitRemark(text)[0]), nameKey(name));
    return withUnit.length === 1 ? withUnit[0] : undefined;
  }

  get(name: string): Column {
    const column = this.find(name);
    if (column) return column;
    const names = shorten(this.columns.map((item) => item.name).join(', '), 120);
    throw new Undecided(`There is no column ${quote(name)}. The columns are: ${names}.`);
  }

  /** Whether at least half of the cells that are not empty have values of this kind that compare. */
  holds(column: Column, kind: Kind): boolean {
    const { alike, count, unread } = this.read(column, kind);
    return alike > 0 && alike * 2 >= count + unread.length;
  }

  /** A column's values in the spelling that fits most of its cells. */
  read(column: Column, kind: Kind): Values {
    const values = this.#values[kind].get(column) ?? this.#read(column, kind);
    this.#values[kind].set(column, values);
    return values;
  }

  #read(column: Column, kind: Kind): Values {
    if (column.exact) {
      const { values } = column.exact;
      const count = column.exact.kind === kind ? values.length : 0;
      const none = { unread: [], bounds: [], unitless: [], hasRemarks: false };
      return { ...none, values: count ? values : [], count, alike: count };
    }
    const { spelling, guess } = this.#choose(column, kind);
    const reading = column.read(spelling);
    const { unread, bounds, hasRemarks } = reading;
    if (!reading.abandoned) return { ...reading, ...measure(reading, column.name), guess };
    return { values: [], count: 0, alike: 0, unread, bounds, hasRemarks, unitless: [] };
  }

  #choose(column: Column, kind: Kind): { spelling: Spelling; guess?: Values['guess'] } {
    const [first, second] = this.#fitting(column, kind);
    if (!second || column.read(first).abandoned) return { spelling: first };
    const [one, other] = [column.read(first).values, column.read(second).values];
    const row = one.findIndex((value, at) => Math.abs(value - other[at]) > 0);
    if (row < 0) return { spelling: first };

    const proven = this.#provenByOthers(kind);
    if (kind === 'date') {
      return proven ? { spelling: proven } : { spelling: first, guess: { row, spelling: first } };
    }
    const hints = { proven: proven as Decimal | undefined, usual: this.#decimal };
    const { decimal: spelling, sure } = guessDecimal(column, row, hints);
    return { spelling, guess: sure ? undefined : { row, spelling } };
  }

  /** The spellings that the settings allow and that fail at the fewest cells. */
  #fitting(column: Column, kind: Kind): Spelling[] {
    const { setting, spellings } = kinds[kind];
    const chosen = choiceSetting<Spelling>(this.#meta, setting, spellings);
    if (chosen) return [chosen];
    const fewest = Math.min(...spellings.map((spelling) => failures(column.read(spelling))));
    return spellings.filter((spelling) => failures(column.read(spelling)) === fewest);
  }

  /** The spelling that the other columns prove, if they agree. */
  #provenByOthers(kind: Kind): Spelling | undefined {
    const proven = this.columns.flatMap((column) => {
      const fitting = column.exact ? [] : this.#fitting(column, kind);
      if (fitting.length !== 1) return [];
      const { count, unread } = column.read(fitting[0]);
      return count > unread.length ? fitting : [];
    });
    return new Set(proven).size === 1 ? proven[0] : undefined;
  }
}

export const cellName = (column: Column, row: number) =>
  `${quote(column.text(row))} in row ${row + 1} of ${quote(column.name)}`;
