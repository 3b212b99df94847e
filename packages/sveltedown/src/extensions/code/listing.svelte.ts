import type { GrammarState } from 'shiki';
import type { Grammar, Token } from './grammar.js';
import { maxLines, readLine, type LineReading } from './line.js';
import type { Mark } from './notation.js';

/** Lines are drawn in groups, so that neither Svelte nor layout visits them all for one chunk. */
const groupSize = 32;
/** Past `maxLines`, code is drawn in runs of about this many characters. */
const runLength = 2000;

/** A slice keeps its whole parent alive, and each chunk brings a new parent. This copies it. */
const detach = (text: string) => ` ${text}`.slice(1);

export class Line implements LineReading {
  readonly index: number;
  /** Where the line starts in the code. */
  start = 0;
  text = '';
  carried?: LineReading['carried'];
  /** The grammar's state after this line. */
  state?: GrammarState;
  tokens = $state.raw<Token[]>([]);
  ending = $state('');
  mark = $state<Mark>();
  hidden = $state(false);
  number = $state(0);

  constructor(index: number) {
    this.index = index;
  }
}

class Group {
  lines = $state.raw<Line[]>([]);
}

export interface Form {
  /** Whether the last line may still grow, or was cut off. */
  open: boolean;
  isDiff: boolean;
}

/** Code as lines of tokens. Each version of the code reuses the lines that it shares with the last. */
export class Listing {
  groups = $state.raw<Group[]>([]);
  /** The number of lines, as far as they are numbered. */
  length = $state(0);

  #code = '';
  /** Counts the writes, for what is derived from all lines. */
  #revision = $state(0);
  #form: Form = { open: false, isDiff: false };
  #lines: Line[] = [];
  #grammar?: Grammar;
  #version: unknown;
  /** The lines before this one have their final tokens. */
  #coloured = 0;

  /** How many characters wait for `colour`. */
  get backlog(): number {
    const end = this.#lines[maxLines]?.start ?? this.#code.length;
    return this.#grammar ? end - (this.#lines[this.#coloured]?.start ?? end) : 0;
  }

  get shownLines(): Line[] {
    void this.#revision;
    return this.#lines.filter((line) => !line.hidden);
  }

  /** The code to copy: without notations, and without the lines that they mark as removed. */
  get text(): string {
    const kept = this.shownLines.filter((line) => this.#form.isDiff || line.mark !== 'removed');
    return kept.map((line) => line.text + (line === kept.at(-1) ? '' : line.ending)).join('');
  }

  setGrammar(grammar: Grammar | undefined): void {
    if (grammar === this.#grammar) return;
    if (!grammar) {
      for (const line of this.#lines) line.tokens = [{ text: line.text }];
    }
    this.#grammar = grammar;
    this.#coloured = 0;
  }

  /** Shows `code`, and tells from where on it read it. Those lines are plain until `colour` reaches them. */
  write(code: string, form: Form): number {
    const lines = this.#lines;
    const { open, isDiff } = this.#form;
    const isSame = code === this.#code && form.open === open && form.isDiff === isDiff;
    if (isSame && lines.length > 0) return code.length;
    const oldLength = lines.length;
    let index = form.isDiff === isDiff ? this.#firstChangedLine(code) : 0;
    const from = lines[index]?.start ?? 0;
    let start = from;
    this.#code = code;
    this.#form = form;
    this.#revision++;
    this.#coloured = Math.min(this.#coloured, index);

    for (let more = true; more; index++) {
      const newline = code.indexOf('\n', index < maxLines ? start : start + runLength);
      more = newline >= 0;
      const ending = !more ? '' : code[newline - 1] === '\r' ? '\r\n' : '\n';
      const next = more ? newline + 1 : code.length;

      const line = (lines[index] ??= new Line(index));
      this.#read(line, code.slice(start, next - ending.length), form.open && !more);
      line.start = start;
      line.ending = ending;
      start = next;
    }
    lines.length = index;
    if (index !== oldLength) this.#regroup(Math.min(index, oldLength));
    return from;
  }

  /** Colours waiting lines until about `budget` characters are done. */
  colour(budget: number): void {
    const grammar = this.#grammar;
    if (!grammar) return;
    const { version } = grammar;
    if (version !== this.#version) this.#coloured = 0;
    this.#version = version;

    while (budget > 0 && this.#coloured < Math.min(this.#lines.length, maxLines)) {
      const line = this.#lines[this.#coloured];
      const { tokens, state } = grammar.tokenize(line.text, this.#lines[line.index - 1]?.state);
      line.tokens = tokens;
      line.state = state;
      budget -= line.text.length + 1;
      this.#coloured++;
    }
  }

  #read(line: Line, source: string, isArriving: boolean): void {
    const { index } = line;
    const place = {
      index,
      previous: this.#lines[index - 1],
      isDiff: this.#form.isDiff,
      isArriving,
    };
    const { text, hidden, number, mark, carried } = readLine(source, place);
    if (text !== line.text) {
      line.text = detach(text);
      line.tokens = [{ text: line.text }];
    }
    line.hidden = hidden;
    line.number = number;
    line.mark = mark;
    line.carried = carried;
  }

  #firstChangedLine(code: string): number {
    const last = this.#lines.at(-1);
    if (!last) return 0;
    // Comparing slices is a memcmp, where `startsWith` goes character by character.
    const shares = (from: number, to: number) =>
      code.slice(from, to) === this.#code.slice(from, to);
    if (shares(0, last.start)) return last.index;
    return this.#lines.findIndex((line) => !shares(line.start, this.#lines[line.index + 1].start));
  }

  #regroup(from: number): void {
    const count = Math.ceil(this.#lines.length / groupSize);
    if (count !== this.groups.length) {
      this.groups = Array.from({ length: count }, (_, index) => this.groups[index] ?? new Group());
    }
    for (let index = Math.floor(from / groupSize); index < count; index++) {
      this.groups[index].lines = this.#lines.slice(index * groupSize, (index + 1) * groupSize);
    }
    this.length = Math.min(this.#lines.length, maxLines);
  }
}
