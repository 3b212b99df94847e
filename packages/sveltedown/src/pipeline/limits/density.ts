// Bounds the work that a whole text makes, where the other limits bound one block's. A line or a
// marker costs as much as dozens of letters, so text made of little else is slow at any nesting.
//
// Invariant: only complete lines are weighed, each by itself and the lines before it. So more text
// never moves the cut, and a stream finds the same one as a whole pass.

import type { RootContent } from 'hast';
import type { Fault } from '../run.js';
import { plainText } from '../tree.js';
import type { Limits } from '../types.js';
import { createLineScale } from './line-weights.js';
import { toFault } from './refuse.js';

/** A shorter text may weigh as much as one of this length. */
const leastLength = 100_000;

export class DensityMeter {
  /** Where the text stops being markdown. */
  cut = Infinity;
  #limits: Required<Limits>;
  #weight = 0;
  /** The first line that is not weighed yet. */
  #next = { line: 1, offset: 0 };
  #unfinished = '';
  #weigh: (line: string) => number;

  constructor(limits: Required<Limits>) {
    this.#limits = limits;
    this.#weigh = createLineScale(limits);
  }

  /** Takes more of the text, and weighs the lines that it completes. */
  read(chunk: string): void {
    if (this.#limits.density === Infinity) return;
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
}
