import { escapeMarkup } from '../html.js';
import type { Source } from '../source.js';
import { readBraces } from './braces.js';
import type { Context, Piece } from './piece.js';
import type { Script } from './scripts.js';
import { readTag } from './tags.js';

function readPiece(text: string, start: number, context: Context): Piece | undefined {
  if (text[start] === '{') return readBraces(text, start, context);
  return text[start] === '<' ? readTag(text, start, context) : undefined;
}

/** Splits markup into pieces, up to the end of the line in which the last one ends. */
export function readLine(text: string, from: number, read: (at: number) => Piece | undefined) {
  const pieces: Piece[] = [];
  const stops = /[<{\n]|$/g;
  let textStart = from;

  for (let at = from; ;) {
    stops.lastIndex = at;
    at = stops.exec(text)!.index;
    const atEnd = at === text.length || text[at] === '\n';
    const piece = atEnd ? undefined : read(at);
    if ((piece || atEnd) && at > textStart) pieces.push(textPiece(text, textStart, at));
    if (atEnd) return { pieces, end: at };
    if (piece) pieces.push(piece);
    at = piece ? (textStart = piece.end) : at + 1;
  }
}

export function textPiece(text: string, start: number, end: number): Piece {
  const code = escapeMarkup(text.slice(start, end));
  return { kind: 'text', role: 'whole', name: '', start, end, code, plain: true };
}

/** Splits all of a stretch of markup into pieces. */
export function readMarkup(text: string, context: Context): Piece[] {
  const pieces: Piece[] = [];
  const declared = new Set<string>();
  const { svelte, typescript } = context;
  const knows = (name: string) => declared.has(name) || context.knows(name);
  const read = (start: number) => {
    const piece = readPiece(text, start, { svelte, typescript, knows });
    piece?.declares?.forEach((name) => declared.add(name));
    return piece;
  };

  for (let at = 0; at < text.length;) {
    const line = readLine(text, at, read);
    pieces.push(...line.pieces);
    at = line.end + 1;
    if (at <= text.length) pieces.push(textPiece(text, line.end, at));
  }
  return pieces;
}

export interface ReaderOptions {
  svelte: boolean;
  /** Where the markdown starts. */
  from: number;
  /** The names that a file can use without declaring them. */
  given: Iterable<string>;
  /** Names to take as declared, for a tool that does not know the project. */
  assumeDeclared?: RegExp;
}

/**
 * Finds the Svelte syntax of one file, wherever the markdown parser asks for it. Whether something
 * is syntax can depend on later text, so a parse may prove a guess wrong. The reader keeps what it
 * has learnt, and the file is parsed again.
 */
export class Reader implements Context {
  readonly source: Source;
  readonly svelte: boolean;
  readonly assumeDeclared?: RegExp;
  typescript: boolean;
  /** The names that are in scope all through the file. */
  readonly globals: Set<string>;
  /** Offsets of braces and tags that have proved to be prose. */
  readonly literal = new Set<number>();
  /** Start → end of each piece that markdown cut apart, at a line end or a table's `|`. */
  readonly torn = new Map<number, number>();
  /** Scripts and styles by their offset. */
  readonly scripts = new Map<number, Script>();
  /** Ranges in which indentation only shows nesting, and makes no code block. */
  nested: [number, number][] = [];
  /** The content of open tags in which indented text is code, as on GitHub, but markup is not. */
  enclosed: [number, number][] = [];
  /** Start → end of each pair of tags that opens within a line, and nests what is indented. */
  readonly nestedFromText = new Map<number, number>();
  /** Where the last block that opened among a table's rows ends. */
  rowBlockEnd = -1;
  /** Whether this parse rests on a wrong guess. */
  stale = false;

  readonly #from: number;
  readonly #locals = new Set<string>();
  readonly #missed = new Set<string>();

  constructor(source: Source, { svelte, from, given, assumeDeclared }: ReaderOptions) {
    this.source = source;
    this.svelte = svelte;
    this.globals = new Set(given);
    this.assumeDeclared = assumeDeclared;
    this.typescript = Boolean(assumeDeclared);
    this.#from = from;
  }

  /** Starts a parse, and gives the text for it. Every offset is as in the file. */
  begin(): string {
    this.stale = false;
    this.nested = [...this.nestedFromText];
    this.enclosed = [];
    this.rowBlockEnd = -1;
    this.#missed.clear();

    const { text } = this.source;
    let masked = text.slice(0, this.#from).replace(/[^\n]/g, ' ') + text.slice(this.#from);
    for (const [start, end] of this.torn) {
      const inside = masked.slice(start, end).replace(/[\n|]/g, '.');
      masked = masked.slice(0, start) + inside + masked.slice(end);
    }
    return masked;
  }

  knows(name: string): boolean {
    if (this.assumeDeclared?.test(name) || this.globals.has(name) || this.#locals.has(name))
      return true;
    this.#missed.add(name);
    return false;
  }

  declare(names: Iterable<string>, scope: 'global' | 'local'): void {
    for (const name of names) {
      (scope === 'global' ? this.globals : this.#locals).add(name);
      if (this.#missed.has(name)) this.stale = true;
    }
  }

  addScript(offset: number, create: () => Script): void {
    if (this.scripts.has(offset)) return;
    const script = create();
    this.scripts.set(offset, script);
    this.declare(script.names, 'global');
    if (!script.typescript || this.typescript) return;
    this.typescript = true;
    if (this.source.text.lastIndexOf('{', offset) >= this.#from) this.stale = true;
  }

  markLiteral(offset: number): void {
    if (this.literal.has(offset)) return;
    this.literal.add(offset);
    this.torn.delete(offset);
    this.stale = true;
  }

  markNested({ start }: Piece, end: number): void {
    if (this.nestedFromText.has(start)) return;
    this.nestedFromText.set(start, end);
    this.stale = true;
  }

  markTorn({ start, end }: Piece): void {
    if (this.torn.has(start)) return this.markLiteral(start);
    this.torn.set(start, end);
    this.stale = true;
  }

  /** The text to read from `offset` on: in a block quote, with its markers blanked out. */
  viewFrom(offset: number): string {
    const { text } = this.source;
    const lineStart = offset - this.source.placeOf(offset).column;
    const prefix = /^(?:[ \t>]|[-+*][ \t]|\d+[.)][ \t])*/.exec(text.slice(lineStart, offset))![0];
    const depth = prefix.split('>').length - 1;
    if (depth === 0) return text;

    const quote = /^.*(?:\n[ \t]*\S.*)*/.exec(text.slice(offset))![0];
    const markers = new RegExp(`\n(?:[ \t]*>){1,${depth}}`, 'g');
    return text.slice(0, offset) + quote.replace(markers, (found) => found.replaceAll('>', ' '));
  }

  read(view: string, offset: number): Piece | undefined {
    const piece = this.literal.has(offset) ? undefined : readPiece(view, offset, this);
    if (piece?.declares) this.declare(piece.declares, 'local');
    return piece;
  }
}
