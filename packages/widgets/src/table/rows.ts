import type { Sink } from '../shared/fence.js';
import { checkLimit } from '../shared/problem.js';
import type { Decimal } from './numbers.js';

/** Text, or a number that needs no reading, as in JSON. */
export type Cell = string | { text: string; value: number };

export const textOf = (cell: Cell = '') => (typeof cell === 'string' ? cell : cell.text);

/** A table's cells. `rows` is only ever added to, or replaced as a whole. */
export interface Rows extends Sink {
  names: string[];
  rows: Cell[][];
  /** What `1.234` means when no other cell tells. */
  decimal?: Decimal;
  /** A sentence for each line that could not be made a row. */
  faults: string[];
  /** A sentence for each thing that had to be guessed. */
  doubts: string[];
}

export function checkSize(rows: number, columns: number): void {
  checkLimit(rows, 200_000, 'rows');
  checkLimit(columns, 100, 'columns');
}
