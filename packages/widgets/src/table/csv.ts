import { dsvFormat } from 'd3-dsv';
import { Problem, quote } from '../shared/problem.js';
import { checkSize, type Rows } from './rows.js';

const delimiters = ['\t', ';', '|', ','];
const sampleLines = 12;

const isRule = (cells: string[]) => cells.every((cell) => /^(?::?[-=]+:?)?$/.test(cell));

/** A model may wrap the table in a fence of its own. */
const isFenceLine = (cells: string[]) =>
  cells.length === 1 && /^(?:```|~~~)[`~]*\w*$/.test(cells[0]);

/** The records that hold something, or nothing if `text` ends inside a quoted cell. */
function parse(text: string, delimiter: string): string[][] | undefined {
  let unclosed = false;
  // d3-dsv wants the quotes at a cell's very edges. People leave spaces, or write `"Big" Apple`.
  const quoted = new RegExp(
    `(^|[${delimiter}\\n]) *"([^"]*(?:""[^"]*)*)("?)([^${delimiter}\\n]*)`,
    'g',
  );
  const strict = text.replace(quoted, (_, lead, inside, closer, rest: string) => {
    if (!closer) unclosed = true;
    const cell = rest.trim() ? `""${inside}""${rest.replaceAll('"', '""')}` : inside;
    return `${lead}"${cell}"`;
  });
  if (unclosed) return undefined;
  return dsvFormat(delimiter).parseRows(strict, (record) => {
    const cells = record.map((cell) => cell.trim());
    return isRule(cells) || isFenceLine(cells) ? null : cells;
  });
}

/** Lines above the header, such as a title, have one cell. */
const isWide = (cells: string[]) => cells.some((cell, index) => cell && index > 0);
const isComment = (cells: string[]) => /^#\s*\p{L}/u.test(cells[0]);

/** The header is the first wide line. A comment is passed over, unless rows have its width. */
function findHeader(records: string[][]): number {
  return records.findIndex(
    (cells, index) =>
      isWide(cells) && !(isComment(cells) && cells.length !== records[index + 1]?.length),
  );
}

/** The delimiter that gives the most lines of the header's width. */
function findDelimiter(lines: string[]): string | undefined {
  let best: { delimiter?: string; score: number } = { score: 0 };
  for (const delimiter of delimiters) {
    // Each line by itself, so that a sample may end inside a quoted cell.
    const records = lines.flatMap((line) => parse(line, delimiter) ?? []);
    const at = findHeader(records);
    // A lone column of `1,5` or `1,200` is not two columns under a title.
    if (at < 0 || (at > 0 && /^[^\p{L}]*$/u.test(records[at].join('')))) continue;
    const score = records.slice(at).filter(({ length }) => length === records[at].length).length;
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

/** Reads delimited text that arrives in whole lines. */
export class CsvRows implements Rows {
  names: string[] = [];
  rows: string[][] = [];
  decimal: Rows['decimal'];
  #pending = '';
  #delimiter?: string;
  /** 1 in a markdown table, whose lines start with a bar. */
  #firstCell = 0;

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
    const lines = text.trimStart().split(/\n+/, sampleLines + 1);
    const found = findDelimiter(lines.slice(0, sampleLines));
    const records = parse(text, found ?? '\t');
    if (!records) return false;

    const at = found ? Math.max(0, findHeader(records)) : 0;
    const header = records[at] ?? [];
    this.#firstCell = found === '|' && !header[0] ? 1 : 0;
    this.names = header.slice(this.#firstCell, header.findLastIndex(Boolean) + 1);
    this.decimal = !found || found === ',' || found === '|' ? 'point' : undefined;
    this.rows = [];
    this.#add(records.slice(at + 1));

    if (this.rows.length >= sampleLines) {
      this.#delimiter = found ?? '\t';
      this.#pending = '';
    }
    return true;
  }

  #add(records: string[][]): void {
    const width = this.names.length;
    checkSize(this.rows.length + records.length, width);
    for (const record of records) {
      const cells = this.#firstCell ? record.slice(this.#firstCell) : record;
      if (cells.length > width && cells.slice(width).some(Boolean)) {
        const row = `Row ${this.rows.length + 1} (${quote(cells[0])})`;
        throw new Problem(
          `${row} has ${cells.length} cells, but the header has ${width}. Quote a cell that holds the separator.`,
        );
      }
      this.rows.push(cells);
    }
  }
}
