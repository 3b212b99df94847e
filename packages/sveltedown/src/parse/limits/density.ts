// Bounds the work that a whole text makes, where the other limits bound one block's. A line or a
// marker costs as much as dozens of letters, so text made of little else is slow at any nesting.
//
// Invariant: only complete pieces are weighed, each by itself and the text before it. A piece is a
// line, or a part of a long one. So more text never moves the cut, and a stream finds the
// same one as a whole pass.

import type { RootContent } from 'hast';
import type { Pipeline } from '../../pipeline/pipeline.js';
import type { Fault } from '../../pipeline/run.js';
import { plainText } from '../../base/tree.js';
import type { Limits } from '../../base/types.js';
import { createLineScale } from './line-weights.js';
import { toFault } from './refuse.js';

/** A shorter text may weigh as much as one of this length. */
const leastLength = 100_000;
/** One line can hold thousands of cells, tags or marks, so a piece this long also ends at a stop. */
const longPiece = 200;
/** A stop is the end of a character that is not Latin, or `|`, `>`, `&`, a tab or a line end. */
const upToStop = /[^\u0300-\ud7ff\udc00-\uffff|>&\t\n]*([^])?/g;

export class DensityMeter {
  /** Where the text stops being markdown. */
  cut = Infinity;
  #limits: Required<Limits>;
  #weight = 0;
  /** Where the text starts that is not weighed yet. */
  #next = { line: 1, offset: 0 };
  #piece = '';
  #weigh: (piece: string, endsLine: boolean) => number;

  constructor({ settings: { limits }, mayParseHtml }: Pipeline) {
    this.#limits = limits;
    this.#weigh = createLineScale(limits, mayParseHtml);
  }

  /** Takes more of the text, and weighs the pieces that it completes. */
  read(chunk: string): void {
    const next = this.#next;
    for (const [part, stop] of chunk.matchAll(upToStop)) {
      if (this.cut < Infinity) return;
      const piece = (this.#piece += part);
      const endsLine = stop === '\n';
      if (!endsLine && !(stop && piece.length > longPiece)) continue;
      this.#weight += this.#weigh(piece, endsLine);
      this.#piece = '';
      if (endsLine) next.line++;
      next.offset += piece.length;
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
