// `limits.markup` and `limits.density` bound the whole text, where the others bound one block.
//
// Invariant: a character is judged by the text up to it alone. So more text never moves the cut,
// and a stream finds the same one as a whole pass.

import type { RootContent } from 'hast';
import { plainText } from '../../base/tree.js';
import type { Limits } from '../../base/types.js';
import { toFault, type Fault, type Refusal } from './refuse.js';

const markup = /[\n*_~`[\]<>|&\\#@+-]/g;

/** For `limits.density`, a shorter text counts as this long. */
const leastLength = 100_000;

export class MarkupMeter {
  #limits: Required<Limits>;
  #count = 0;
  #length = 0;
  #line = { line: 1, offset: 0 };
  #refusal?: Refusal;

  constructor(limits: Required<Limits>) {
    this.#limits = limits;
  }

  /** Where the text stops being markdown: at the start of the line that passed a limit. */
  get cut(): number {
    return this.#refusal?.offset ?? Infinity;
  }

  /** Takes more of the text. */
  read(chunk: string): void {
    const limits = this.#limits;
    markup.lastIndex = 0;
    while (!this.#refusal && markup.test(chunk)) {
      const end = this.#length + markup.lastIndex;
      this.#count++;
      if (this.#count > limits.markup) this.#refusal = { limit: 'markup', ...this.#line };
      else if (this.#count > limits.density * Math.max(leastLength, end)) {
        this.#refusal = { limit: 'density', ...this.#line };
      } else if (chunk[markup.lastIndex - 1] === '\n') {
        this.#line = { line: this.#line.line + 1, offset: end };
      }
    }
    this.#length += chunk.length;
  }

  /** What follows the markdown of `text`, and why. */
  refuse(text: string): { nodes: RootContent[]; faults: Fault[] } {
    if (!this.#refusal) return { nodes: [], faults: [] };
    return {
      nodes: [{ type: 'text', value: '\n' }, plainText(text.slice(this.cut))],
      faults: [toFault(this.#refusal, this.#limits)],
    };
  }
}
