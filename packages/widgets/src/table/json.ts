import { TokenType, type ParsedTokenInfo } from '@streamparser/json';
import { JsonTokens } from '../shared/json-tokens.js';
import { Problem } from '../shared/problem.js';
import { lacksHeader, unnamed } from './records.js';
import { checkSize, textOf, type Cell, type Rows } from './rows.js';

/** An object or an array. An object has a key for each of its values. */
interface Container {
  keys?: string[];
  values: Value[];
}

type Value = Cell | Container;

const headerKey = /^(?:columns|headers?|fields)$/;

const isContainer = (value: Value) => typeof value === 'object' && 'values' in value;
const isList = (value?: Value): value is Container =>
  value !== undefined && isContainer(value) && !value.keys;

function cellOf(value: unknown, text: string): Cell {
  if (typeof value === 'number' && Number.isFinite(value)) return { text, value };
  return value === null ? '' : text.trim();
}

/** The header and the rows of an object that is mostly lists of one length. */
function transposed({ keys = [], values }: Container): Value[][] | undefined {
  const lists = values.filter(isList);
  if (lists.length < 2 || lists.length * 2 <= values.length) return undefined;
  if (lists.some((list) => list.values.length !== lists[0].values.length)) return undefined;
  const rows = lists[0].values.map((_, row) => lists.map((list) => list.values[row]));
  return [keys.filter((_, at) => isList(values[at])), ...rows];
}

/**
 * Reads rows that are objects or arrays: in a list, in a list under a key such as `data`, or one
 * object a line. It also reads an object of columns.
 */
export class JsonRows implements Rows {
  names: string[] = [];
  rows: Cell[][] = [];
  readonly faults = [];
  readonly doubts = [];
  readonly decimal = 'point';
  #tokens = new JsonTokens((token, text) => this.#take(token, text), true);
  /** The containers that have not closed yet, from the outermost. */
  #open: Container[] = [];
  /** The list of rows, if it stands in an object. */
  #wrapped?: { list: Container; wrapper: Container };

  write(text: string): void {
    this.#tokens.write(text);
  }

  end(): void {
    this.#tokens.end();
  }

  #take({ token, value, partial }: ParsedTokenInfo, text: string): void {
    if (partial || token === TokenType.COMMA || token === TokenType.COLON) return;
    const inner = this.#open.at(-1);
    if (token === TokenType.LEFT_BRACE) this.#open.push({ keys: [], values: [] });
    else if (token === TokenType.LEFT_BRACKET) this.#open.push({ values: [] });
    else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) this.#close();
    else if (!inner || (this.#open.length === 1 && !inner.keys)) throw this.#notFlat();
    else if (inner.keys?.length === inner.values.length) inner.keys.push(text);
    else inner.values.push(cellOf(value, text));
  }

  #close(): void {
    const closed = this.#open.pop()!;
    const [outer, list] = this.#open;
    const depth = this.#open.length;
    if (depth === 0) this.#closeOutermost(closed);
    else if (depth === 1 && !outer.keys) this.#add(closed);
    else if (depth === 2 && outer.keys && !list.keys) this.#addWrapped(closed, list, outer);
    else this.#open[depth - 1].values.push(closed);
  }

  #closeOutermost(closed: Container): void {
    if (!closed.keys || closed === this.#wrapped?.wrapper) return;
    const records = this.names.length === 0 ? transposed(closed) : undefined;
    if (!records) return this.#add(closed);
    this.#name(records[0]);
    for (const values of records.slice(1)) this.#add({ values });
  }

  #addWrapped(row: Container, list: Container, wrapper: Container): void {
    if (list !== this.#wrapped?.list) {
      if (this.names.length > 0) throw new Problem('The JSON has more than one list of rows.');
      this.#wrapped = { list, wrapper };
      const header = wrapper.values[wrapper.keys!.findIndex((key) => headerKey.test(key))];
      if (isList(header)) this.#name(header.values);
    }
    this.#add(row);
  }

  #name(header: Value[]): void {
    this.names = header.map((value) => textOf(this.#flat(value)));
  }

  #add({ keys, values }: Container): void {
    const cells = values.map((value) => this.#flat(value));
    if (cells.length === 0) return;
    if (!keys && this.names.length === 0) {
      const texts = cells.map(textOf);
      if (!lacksHeader(texts)) return this.#name(cells);
      this.names = unnamed(texts);
    }
    if (!keys && cells.length > this.names.length) {
      throw new Problem(`Row ${this.rows.length + 1} has more cells than the header.`);
    }
    this.rows.push(keys ? this.#inColumns(keys, cells) : cells);
    checkSize(this.rows.length, this.names.length);
  }

  /** An object's cells in the order of the columns, to which its new keys are added. */
  #inColumns(keys: string[], cells: Cell[]): Cell[] {
    const row: Cell[] = [];
    for (const [at, key] of keys.entries()) {
      if (!this.names.includes(key)) this.names.push(key);
      checkSize(0, this.names.length);
      row[this.names.indexOf(key)] = cells[at];
    }
    return row;
  }

  /** A list in a cell, such as a task's dependencies, is written as it would be in CSV. */
  #flat(value: Value): Cell {
    if (!isContainer(value)) return value;
    if (value.keys || value.values.some(isContainer)) throw this.#notFlat();
    return value.values.map((item) => textOf(item as Cell)).join('; ');
  }

  #notFlat(): Problem {
    return new Problem(`Row ${this.rows.length + 1} is not a flat object, such as {"x": 1}.`);
  }
}
