import { Problem, quote } from '../shared/problem.js';
import {
  findDelimiter,
  findHeader,
  lacksHeader,
  mayBeRow,
  parse,
  unnamed,
  widthOf,
} from './records.js';
import { shortened, Spills, withWholeAmounts } from './rejoin.js';
import { checkSize, type Rows } from './rows.js';
import { withoutEmphasis } from './text.js';

const sampleLines = 12;

const clean = (cell: string) => withoutEmphasis(cell.trim());

/** Reads delimited text that arrives in whole lines. */
export class CsvRows implements Rows {
  names: string[] = [];
  rows: string[][] = [];
  decimal: Rows['decimal'];
  faults: string[] = [];
  #pending = '';
  #delimiter?: string;
  /** 1 in a markdown table, whose lines start with a bar. */
  #firstCell = 0;
  /** Set where commas stand between the cells. */
  #spills?: Spills;

  get doubts(): string[] {
    const spilled = this.#spills?.doubts ?? [];
    if (!mayBeRow(this.names)) return spilled;
    const header = `The line of ${quote(this.names[0])} is read as the header.`;
    return [`${header} If it is a row, put names above it.`, ...spilled];
  }

  write(text: string): void {
    this.#pending += text.replace(/\r\n?/g, '\n');
    if (this.#delimiter) this.#take(this.#delimiter);
    else this.#start();
  }

  end(): void {
    if (this.#delimiter && !this.#pending) return;
    if (this.#delimiter || !this.#start()) {
      throw new Problem('A quoted cell is never closed.');
    }
  }

  #take(delimiter: string): void {
    const records = parse(this.#pending, delimiter);
    if (!records) return;
    this.#pending = '';
    this.#add(records);
  }

  /** Reads from the top, until there are enough lines to be sure of the layout. */
  #start(): boolean {
    const text = this.#pending.replace(/^\ufeff?(?:"?sep=.+\n)?/i, '');
    const lines = text.replace(/^\s*\n/, '').split(/\n+/, sampleLines + 1);
    const found = findDelimiter(lines.slice(0, sampleLines));
    const records = parse(text, found ?? '\t');
    if (!records) return false;

    const body = this.#takeHeader(
      records.slice(found ? Math.max(0, findHeader(records)) : 0),
      found,
    );
    this.decimal = found === ';' ? 'comma' : found === '\t' ? undefined : 'point';
    this.#spills = found === ',' ? new Spills(this.names, body.slice(0, sampleLines)) : undefined;
    this.rows = [];
    this.faults = [];
    this.#add(body);

    if (body.length >= sampleLines) {
      this.#delimiter = found ?? '\t';
      this.#pending = '';
    }
    return true;
  }

  /** Names the columns, and gives the records that are rows. */
  #takeHeader(records: string[][], delimiter?: string): string[][] {
    const [first = []] = records;
    this.#firstCell = delimiter === '|' && !first[0]?.trim() ? 1 : 0;
    const cells = first.slice(this.#firstCell, widthOf(first));
    const asRow = (delimiter === ',' ? withWholeAmounts(cells) : cells).map(clean);
    if (cells.length > 0 && lacksHeader(asRow)) {
      this.names = unnamed(asRow);
      return records;
    }
    this.names = cells.map(clean);
    return records.slice(1);
  }

  #add(records: string[][]): void {
    const { names, rows, faults } = this;
    checkSize(rows.length + faults.length + records.length, names.length);
    for (const record of records) {
      const cells = this.#fit(record.slice(this.#firstCell)).map(clean);
      if (widthOf(cells) > names.length) {
        const row = `Row ${rows.length + faults.length + 1} (${quote(cells[0])})`;
        faults.push(
          `${row} has ${cells.length} cells, but the header has ${names.length}. Quote a cell that holds the separator.`,
        );
      } else if (names.length < 2 || names.some((name, at) => name !== cells[at])) {
        // Pasted pages repeat their header.
        rows.push(cells);
      }
    }
  }

  #fit(cells: string[]): string[] {
    if (!this.#spills) return cells;
    const width = this.names.length;
    const whole = cells.length > width ? shortened(cells, width) : undefined;
    return whole ?? this.#spills.mend(cells);
  }
}
