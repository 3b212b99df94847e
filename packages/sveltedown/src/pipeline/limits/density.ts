// Bounds the work that a whole text makes, where the other limits bound one block's. A line or a
// marker costs as much as dozens of letters, so text made of little else is slow at any nesting.
//
// Invariant: only complete lines are weighed, each by itself and the lines before it. So more text
// never moves the cut, and a stream finds the same one as a whole pass.

import type { RootContent } from 'hast';
import type { Fault } from '../run.js';
import { plainText } from '../tree.js';
import type { Limits } from '../types.js';
import { toFault } from './refuse.js';

/** A shorter text may weigh as much as one of this length. */
const leastLength = 100_000;

/** From times in Chromium: a unit costs about as much as eight ordinary characters. */
const weights = { line: 3, gap: 2, container: 5, cell: 6, marker: 3, imageOrNote: 11 };

const marker = /\*\*?|__?|~~?|`+|[[\]<\\&@]|#(?!\S)|\S {2}$|^=/g;
const linePrefix = /^(?:[ \t>]|(?:[*+-]|\d{1,9}[.)])(?![^ \t]))*/;
const delimiterRow = /^[\s>|:]*-[\s|:-]*$/;

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

export class DensityMeter {
  /** Where the text stops being markdown. */
  cut = Infinity;
  #limits: Required<Limits>;
  #weight = 0;
  /** The first line that is not weighed yet. */
  #next = { line: 1, offset: 0 };
  #unfinished = '';
  /** The container markers of the last line, unless it was blank. */
  #prefix?: string;
  /** Of the table that the last line may be in. */
  #columns = 0;

  constructor(limits: Required<Limits>) {
    this.#limits = limits;
  }

  /** Takes more of the text, and weighs the lines that it completes. */
  read(chunk: string): void {
    const next = this.#next;
    const lines = chunk.split('\n');
    lines[0] = this.#unfinished + lines[0];
    this.#unfinished = lines.pop()!;
    for (const line of lines) {
      if (this.cut < Infinity) return;
      this.#weight += this.#weigh(line);
      next.line++;
      next.offset += line.length + 1;
      const most = this.#limits.density * Math.max(leastLength, next.offset);
      if (this.#weight > most) this.cut = next.offset;
    }
  }

  /** What follows the markdown of `text`, and why. */
  refuse(text: string): { nodes: RootContent[]; faults: Fault[] } {
    if (text.length <= this.cut) return { nodes: [], faults: [] };
    return {
      nodes: [{ type: 'text', value: '\n' }, plainText(text.slice(this.cut))],
      faults: [toFault({ limit: 'density', ...this.#next }, this.#limits)],
    };
  }

  /** What another limit refuses is cheap, so each count stops at that limit. */
  #weigh(line: string): number {
    const { nesting, delimiters, columns } = this.#limits;
    const before = this.#prefix;
    if (!/\S/.test(line)) {
      this.#prefix = undefined;
      this.#columns = 0;
      return weights.gap;
    }

    const prefix = linePrefix.exec(line.slice(0, 12 * nesting))![0].replace(/\d/g, '');
    const items = count(prefix, /[*+\-.)]/g);
    const quotes = count(prefix, />/g);
    // An item like the one before it goes on in the same list.
    const opened = items
      ? 2 * items + quotes - +(prefix === before)
      : Math.max(0, quotes - count(before ?? '', />/g));
    this.#prefix = prefix;

    const own = count(line.trim(), /(?!^)\||[^|]$/g);
    if (line.includes('|') && delimiterRow.test(line)) this.#columns = own;
    // A short row is filled up, and a long one is read to its end.
    const filled = Math.max(own, Math.min(this.#columns, own + line.length + 3));
    const cells = this.#columns && Math.min(columns, filled);
    const markers = count(line, marker) + weights.imageOrNote * count(line, /!\[|\[\^/g);

    return (
      (weights.container * opened || weights.line) +
      weights.cell * cells +
      weights.marker * Math.min(markers, delimiters * (cells || 1))
    );
  }
}
