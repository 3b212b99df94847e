// Puts together what an unquoted comma has split: `Jan,$1,200` and `Smith, John,5`.

import { quote } from '../shared/problem.js';
import { readDate } from './dates.js';

const head = /^\s*[-−+(~*]*(?:[A-Z]{0,3} ?\p{Sc}? ?)[-−(]?[1-9]\d{0,2}$/u;
const tail = /^\d{3}(?:\.\d+)?(?![\d.:/-])\D*$/;
const money = /\p{Sc}|\b(?:USD|EUR|GBP|INR) /u;
const wordy = /^(?:notes?|comments?|remarks?|descriptions?|details?)$/i;

/** The cells that may carry on a number which the cell before them began. */
function numberTails(cells: string[]): number[] {
  const tails = new Set<number>();
  for (let at = 1; at < cells.length; at++) {
    const before = cells[at - 1];
    const isOpen = head.test(before) || (tails.has(at - 1) && /^\d+$/.test(before));
    if (isOpen && (tail.test(cells[at]) || isIndianGroup(cells, at))) tails.add(at);
  }
  return [...tails];
}

/** Rupees have groups of two before the last: `₹12,34,567`. */
function isIndianGroup(cells: string[], at: number): boolean {
  const [before, from] = [cells.slice(0, at).join(), cells.slice(at).join()];
  return /(?:₹|INR) ?\d\d?(?:,\d\d)*$/.test(before) && /^(?:\d\d,)+\d{3}\b/.test(from);
}

/** The cells that carry on a text, where the commas between cells have no space after them. */
function textTails(cells: string[]): number[] {
  const spaced = [...cells.keys()].filter((at) => at > 0 && /^ \S/.test(cells[at]));
  return spaced.length < cells.length - 1 ? spaced : [];
}

/** The years that end a date, as in `Mar 3, 2025`. */
function yearTails(cells: string[]): number[] {
  const endsDate = (at: number) =>
    readDate(`${cells[at - 1]},${cells[at]}`.trim(), 'mdy') !== undefined;
  return [...cells.keys()].filter((at) => at > 0 && /^ \d{4}\s*$/.test(cells[at]) && endsDate(at));
}

function join(cells: string[], tails: number[]): string[] {
  const joined: string[] = [];
  for (const [at, cell] of cells.entries()) {
    joined.push(tails.includes(at) ? `${joined.pop()},${cell}` : cell);
  }
  return joined;
}

/** Gives a row that is too long the header's width, if there is just one likely way to do so. */
export function shortened(cells: string[], width: number): string[] | undefined {
  const filled = cells.findLastIndex((cell) => cell.trim()) + 1;
  const numbers = numberTails(cells);
  const texts = textTails(cells);
  const sure = numbers.filter((at) => cells[at].startsWith('0'));
  const amounts = numbers.filter((at) => sure.includes(at) || money.test(cells[at - 1]));
  // An empty cell at the end is a column's, or follows a stray separator.
  const excesses = [cells.length - width, filled - width];
  const tails = [[...numbers, ...texts], numbers, texts, sure, amounts, yearTails(cells)].find(
    ({ length }) => length > 0 && excesses.includes(length),
  );
  return tails && join(cells, tails);
}

const amountTails = (cells: string[]) =>
  numberTails(cells).filter((at, _, tails) => money.test(cells[startOf(at, tails)]));

const startOf = (at: number, tails: number[]): number =>
  tails.includes(at) ? startOf(at - 1, tails) : at;

/** A row whose width nothing tells, with each amount of money in one cell. */
export const withWholeAmounts = (cells: string[]) => join(cells, amountTails(cells));

/**
 * A row such as `Jan,$1,200` may also have the header's width, if its last cell was left off.
 * The header and the first rows tell whether `200` belongs in the column that it has reached.
 */
export class Spills {
  /** A sentence for the first row where they do not tell. */
  readonly doubts: string[] = [];
  /** For each column: whether an amount that reaches it has spilled, if that is known. */
  #verdicts: (boolean | undefined)[];
  #wordy: boolean[];

  constructor(names: string[], sample: string[][]) {
    const rows = sample.map((cells) => shortened(cells, names.length) ?? cells);
    const isRagged = sample.some(({ length }) => length !== names.length);
    this.#wordy = names.map((name) => wordy.test(name.trim()));
    this.#verdicts = names.map((_, at) => {
      const others = rows.filter((cells) => !amountTails(cells).includes(at));
      const hasCounts = others.some((cells) => /^\s*-?[\d.]+\s*$/.test(cells[at] ?? ''));
      const hasHundreds = others.some((cells) => /\d,?\d\d/.test(cells[at - 1] ?? ''));
      if (hasCounts) return isRagged && hasHundreds ? undefined : false;
      return hasHundreds || undefined;
    });
  }

  mend(cells: string[]): string[] {
    const tails = numberTails(cells);
    if (tails.length === 0) return cells;
    const amounts = amountTails(cells);
    const hasSpilled = (at: number) =>
      this.#wordy[at] ||
      (amounts.includes(at) && (this.#verdicts[at] || cells[at].startsWith('000')));
    const last = tails.findLast(hasSpilled);
    if (last) {
      const start = startOf(last, tails);
      return join(
        cells,
        tails.filter((at) => at > start && at <= last),
      );
    }

    const doubtful = amounts.find((at) => this.#verdicts[at] !== false);
    if (doubtful && this.doubts.length === 0 && cells.length <= this.#verdicts.length) {
      const amount = quote(`${cells[doubtful - 1]},${cells[doubtful]}`.trim());
      this.doubts.push(`${amount} is read as two cells. If it is one number, put it in quotes.`);
    }
    return cells;
  }
}
