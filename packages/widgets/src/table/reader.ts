import type { FenceArg } from 'sveltedown';
import { Feed, wholeLines, withoutCloser } from '../shared/fence.js';
import { Problem, Undecided } from '../shared/problem.js';
import { Column } from './column.js';
import { CsvRows } from './csv.js';
import { JsonRows } from './json.js';
import type { Rows } from './rows.js';
import { Table } from './table.js';

/** The body if it is JSON, without a comment above it or a fence that a model put around it. */
function jsonIn(code: string): string | undefined {
  const body = code.replace(/^(?:\s*(?:```|~~~|\/\/).*\n)+/, '');
  if (!/^\s*(?:\{|\[\s*(?:[[\]{]|$))/.test(body)) return undefined;
  return body === code ? code : body.replace(/\n(?:`{3,}|~{3,})\s*$/, '');
}

/** Reads a fence's table, and at later calls only what has been added to it. */
export class TableReader {
  #csv = new Feed(() => new CsvRows());
  #json = new Feed(() => new JsonRows());
  #rows?: Rows['rows'];
  #columns: Column[] = [];
  #lenient: boolean;

  /** With `lenient`, a line that makes no row is left out. The caller shows the table's `faults`. */
  constructor({ lenient = false } = {}) {
    this.#lenient = lenient;
  }

  read({ code, open, meta }: Omit<FenceArg, 'lang'>): Table {
    const json = jsonIn(code);
    const { names, rows, decimal, faults, doubts }: Rows = json
      ? this.#json.update(withoutCloser(json, open), open)
      : this.#csv.update(wholeLines(code, open), open);
    if (faults.length > 0 && !this.#lenient) throw new Problem(faults[0]);
    if (rows.length === 0) {
      throw new Undecided(faults[0] ?? 'There are no rows. Give a header and a row.');
    }

    if (rows !== this.#rows) this.#columns = [];
    this.#rows = rows;
    this.#columns = names.map(
      (name, index) =>
        this.#columns[index] ??
        new Column(name, { count: () => rows.length, at: (row) => rows[row][index] }),
    );
    return new Table(this.#columns, rows.length, { meta, decimal, faults, doubts });
  }
}
