import { existsSync, readFileSync } from 'node:fs';
import type { Warning } from './types.js';

export interface Place {
  /** From 1. */
  line: number;
  /** From 0, as in Svelte's own errors. */
  column: number;
}

/** A fault in a file, in the shape of Svelte's errors so that Vite shows the place. */
export class SourceError extends Error {
  override name = 'MarkdownFileError';
  readonly filename: string;
  readonly start: Place;
  readonly frame: string;

  constructor(source: Source, offset: number, problem: string, options?: ErrorOptions) {
    const start = source.placeOf(offset);
    super(`${source.filename}:${start.line}:${start.column + 1}: ${problem}`, options);
    this.filename = source.filename;
    this.start = start;
    const label = `${start.line}: `;
    const [line] = source.text.slice(offset - start.column).split('\n', 1);
    this.frame = `${label}${line}\n${' '.repeat(label.length + start.column)}^`;
  }
}

/** A file's text, with no byte-order mark and `\n` for each line end. All offsets are into this. */
export class Source {
  readonly text: string;
  readonly filename: string;
  readonly #lineStarts = [0];
  readonly #warnings = new Map<string, Warning>();

  constructor(content: string, filename: string) {
    this.text = content.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
    this.filename = filename;
    for (let at = 0; (at = this.text.indexOf('\n', at) + 1);) this.#lineStarts.push(at);
  }

  placeOf(offset: number): Place {
    let low = 0;
    for (let high = this.#lineStarts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.#lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - this.#lineStarts[low] };
  }

  offsetOf(line: number): number {
    return this.#lineStarts[line - 1] ?? this.text.length;
  }

  /** Notes what is likely a mistake, but does not stop the file from building. */
  warn(offset: number, code: Warning['code'], problem: string): void {
    const { filename } = this;
    const { line, column: fromZero } = this.placeOf(offset);
    const column = fromZero + 1;
    const message = `${filename}:${line}:${column}: ${problem}`;
    this.#warnings.set(message, { code, message, filename, line, column });
  }

  get warnings(): Warning[] {
    return [...this.#warnings.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  }

  fail(offset: number, problem: string, cause?: unknown): never {
    throw new SourceError(this, offset, problem, cause ? { cause } : undefined);
  }
}

/** Bundlers read every file as UTF-8. Where that left marks, the bytes tell what went wrong. */
export function decodeSource(content: string, filename: string): Source {
  const source = new Source(content, filename);
  const damage = source.text.search(/[\0\uFFFD]/);
  if (damage === -1 || !existsSync(filename)) return source;

  const bytes = readFileSync(filename);
  if (bytes.toString() !== content) return source;
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (text.split('\0').length <= 1 + text.length / 8) return new Source(text, filename);
  } catch {
    // Reported below, like text that is full of zeros.
  }
  return source.fail(damage, 'The encoding of this file is not UTF-8. Save it as UTF-8.');
}
