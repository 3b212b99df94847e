import { TokenType, type ParsedTokenInfo } from '@streamparser/json';
import { JsonTokens } from '../shared/json-tokens.js';
import { Problem } from '../shared/problem.js';
import { checkSize, textOf, type Cell, type Rows } from './rows.js';

function cellOf(value: unknown, text: string): Cell {
  if (typeof value === 'number' && Number.isFinite(value)) return { text, value };
  return value === null ? '' : text.trim();
}

/** Reads an array of flat objects, one such object a line, or an array of arrays with a header. */
export class JsonRows implements Rows {
  names: string[] = [];
  rows: Cell[][] = [];
  readonly faults = [];
  readonly doubts = [];
  readonly decimal = 'point';
  #tokens = new JsonTokens((token, text) => this.#take(token, text), true);
  #inList = false;
  #row?: { cells: Cell[]; keyed: boolean };
  /** The column of the value that comes next in an object. */
  #column?: number;

  write(text: string): void {
    this.#tokens.write(text);
  }

  end(): void {
    this.#tokens.end();
  }

  #take({ token, value, partial }: ParsedTokenInfo, text: string): void {
    if (partial || token === TokenType.COMMA || token === TokenType.COLON) return;
    const row = this.#row;
    const keyed = token === TokenType.LEFT_BRACE;

    if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) {
      if (row) this.#finish(row.cells, row.keyed);
      else this.#inList = false;
    } else if (keyed || token === TokenType.LEFT_BRACKET) {
      if (row) throw this.#notFlat();
      if (keyed || this.#inList) this.#row = { cells: [], keyed };
      else this.#inList = true;
    } else if (!row) {
      throw this.#notFlat();
    } else if (row.keyed && this.#column === undefined) {
      const known = this.names.indexOf(text);
      this.#column = known < 0 ? this.names.push(text) - 1 : known;
      checkSize(0, this.names.length);
    } else {
      row.cells[this.#column ?? row.cells.length] = cellOf(value, text);
      this.#column = undefined;
    }
  }

  #finish(cells: Cell[], keyed: boolean): void {
    this.#row = undefined;
    if (!keyed && this.names.length === 0) this.names = cells.map(textOf);
    else if (cells.length > this.names.length) {
      throw new Problem(`Row ${this.rows.length + 1} has more cells than the header.`);
    } else if (cells.length > 0) this.rows.push(cells);
    checkSize(this.rows.length, this.names.length);
  }

  #notFlat(): Problem {
    return new Problem(`Row ${this.rows.length + 1} is not a flat object, such as {"x": 1}.`);
  }
}
