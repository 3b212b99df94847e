import { basename } from 'node:path';
import type { Source } from '../source.js';
import type { Code } from '../syntax/piece.js';

type Segment = [column: number, source: 0, line: number, column: number];

/**
 * Collects the output and its source map. Svelte reports errors by the lines of the output, and
 * not every tool looks those up in the map, so code is also kept on the line that it had.
 */
export class Writer {
  readonly source: Source;
  code = '';
  #column = 0;
  #mappings: Segment[][] = [[]];

  constructor(source: Source) {
    this.source = source;
  }

  /** How many line breaks would bring the output to the line of `offset`. */
  linesBehind(offset: number | undefined): number {
    if (offset === undefined) return 0;
    return Math.max(0, this.source.placeOf(offset).line - this.#mappings.length);
  }

  /** Goes down to the line of `offset`, at a place where white space does not show. */
  skipTo(offset: number | undefined): void {
    this.write('\n'.repeat(this.linesBehind(offset)));
  }

  /** Says that what is written next comes from `offset`. */
  mark(offset: number | undefined): void {
    if (offset === undefined) return;
    const { line, column } = this.source.placeOf(offset);
    this.#mappings.at(-1)!.push([this.#column, 0, line - 1, column]);
  }

  write(code: string): void {
    this.code += code;
    this.#column += code.length;
    for (let at = 0; (at = code.indexOf('\n', at) + 1);) {
      this.#mappings.push([]);
      this.#column = code.length - at;
    }
  }

  /** Writes code from the file, with each word mapped. */
  copy({ code, start }: Code): void {
    if (start === undefined) return this.write(code);
    const { text } = this.source;
    const first = this.source.placeOf(start).line;

    code.split('\n').forEach((line, index) => {
      if (index > 0) this.write('\n');
      // A line may have lost the indentation of its container, or have had braces escaped.
      const from = index === 0 ? start : this.source.offsetOf(first + index);
      const original = text.slice(from, this.source.offsetOf(first + index + 1));
      const shift = original.indexOf(line);
      for (const { 0: word, index: at } of line.matchAll(/[\w$]+|\s+|[^]/g)) {
        if (at === 0 || shift !== -1) this.mark(from + (shift === -1 ? 0 : shift + at));
        this.write(word);
      }
    });
  }

  get map() {
    const sources = [basename(this.source.filename)];
    return { version: 3, sources, names: [], mappings: this.#mappings };
  }
}
