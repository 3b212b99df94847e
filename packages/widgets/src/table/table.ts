import type { FenceArg } from 'sveltedown';
import { choiceSetting, Feed, wholeLines, withoutCloser, type Meta } from '../shared/fence.js';
import { Problem, quote, shorten, Undecided } from '../shared/problem.js';
import { Column, type Spelling } from './column.js';
import { CsvRows } from './csv.js';
import { JsonRows } from './json.js';
import type { Rows } from './rows.js';

const kinds = {
  number: {
    setting: 'decimal',
    spellings: ['point', 'comma'],
    doubt: 'may have a decimal mark or a thousands separator',
  },
  date: {
    setting: 'dates',
    spellings: ['dmy', 'mdy'],
    doubt: 'may have the day or the month first',
  },
} as const;

type Kind = keyof typeof kinds;

const fold = (name: string) =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

/** The rows that have arrived, with their columns as text, numbers or dates. */
export class Table {
  readonly columns: Column[];
  readonly length: number;
  #meta: Meta;
  #decimal: Rows['decimal'];

  constructor(columns: Column[], { rows, decimal }: Rows, meta: Meta) {
    this.columns = columns;
    this.length = rows.length;
    this.#decimal = decimal;
    this.#meta = meta;
  }

  /** Case, spaces, hyphens and underscores count only where they tell two columns apart. */
  find(name: string): Column | undefined {
    const exact = this.columns.filter((column) => column.name === name);
    const found = exact.length ? exact : this.columns.filter((c) => fold(c.name) === fold(name));
    if (found.length > 1) throw new Problem(`Two columns are named ${quote(name)}.`);
    return found[0];
  }

  get(name: string): Column {
    const column = this.find(name);
    if (column) return column;
    const names = shorten(this.columns.map((item) => item.name).join(', '), 120);
    throw new Undecided(`There is no column ${quote(name)}. The columns are: ${names}.`);
  }

  /** Whether every cell can be read as this kind, and some cell is not empty. */
  holds(column: Column, kind: Kind): boolean {
    return this.#allowed(kind).some((spelling) => {
      const { failed, values } = column.read(spelling);
      return !failed && values.some((value) => !Number.isNaN(value));
    });
  }

  /** A column's values in the one spelling that fits all its cells. */
  values(column: Column, kind: Kind): number[] {
    const allowed = this.#allowed(kind);
    const fitting = allowed.filter((spelling) => !column.read(spelling).failed);
    if (fitting.length === 0) {
      const row = Math.max(...allowed.map((spelling) => column.read(spelling).values.length));
      throw new Problem(
        `${this.#cell(column, row)} is not a ${kind}${row ? ' like those above it' : ''}.`,
      );
    }

    const [first, second] = fitting.map((spelling) => column.read(spelling).values);
    const row = second ? first.findIndex((value, at) => !Object.is(value, second[at])) : -1;
    if (row < 0) return first;

    const spelling = this.#toldByOthers(kind) ?? (kind === 'number' ? this.#decimal : undefined);
    if (spelling) return column.read(spelling).values;
    const { setting, spellings, doubt } = kinds[kind];
    const cures = spellings.map((name) => `${setting}=${name}`).join(' or ');
    throw new Undecided(`${this.#cell(column, row)} ${doubt}. Add ${cures}.`);
  }

  #allowed(kind: Kind): Spelling[] {
    const { setting, spellings } = kinds[kind];
    const chosen = choiceSetting<Spelling>(this.#meta, setting, spellings);
    return chosen ? [chosen] : [...spellings];
  }

  /** The spelling that the other columns prove, if they agree. */
  #toldByOthers(kind: Kind): Spelling | undefined {
    const proven = this.columns.flatMap((column) => {
      const fitting = this.#allowed(kind).filter((spelling) => !column.read(spelling).failed);
      return fitting.length === 1 ? fitting : [];
    });
    return new Set(proven).size === 1 ? proven[0] : undefined;
  }

  #cell(column: Column, row: number): string {
    return `${quote(column.text(row))} in row ${row + 1} of ${quote(column.name)}`;
  }
}

/** Reads a fence's table, and at later calls only what has been added to it. */
export class TableReader {
  #csv = new Feed(() => new CsvRows());
  #json = new Feed(() => new JsonRows());
  #rows?: string[][];
  #columns: Column[] = [];

  read({ code, open, meta }: Omit<FenceArg, 'lang'>): Table {
    const source: Rows = /^\s*(?:\{|\[\s*(?:[[\]{]|$))/.test(code)
      ? this.#json.update(withoutCloser(code, open), open)
      : this.#csv.update(wholeLines(code, open), open);
    const { names, rows } = source;
    if (rows.length === 0) throw new Undecided('There are no rows. Give a header and a row.');

    if (rows !== this.#rows) this.#columns = [];
    this.#rows = rows;
    this.#columns = names.map((name, at) => this.#columns[at] ?? new Column(name, rows, at));
    return new Table(this.#columns, source, meta);
  }
}
