import type { Sink } from '../shared/fence.js';
import { checkLimit } from '../shared/problem.js';
import type { Decimal } from './numbers.js';

/** A table's text cells. `rows` is only ever added to, or replaced as a whole. */
export interface Rows extends Sink {
  names: string[];
  rows: string[][];
  /** What `1.234` means when no other cell tells. */
  decimal?: Decimal;
}

export function checkSize(rows: number, columns: number): void {
  checkLimit(rows, 200_000, 'rows');
  checkLimit(columns, 100, 'columns');
}
