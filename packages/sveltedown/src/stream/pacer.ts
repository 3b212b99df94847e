// Turns text that arrives in bursts into text that grows evenly.
//
// Each burst is due a fixed time after it came. The pace is the slowest that meets every due time,
// so it rises and falls with the stream.

import { addedTo, append } from '../base/last-append.js';

/** In milliseconds: for a burst, and for all that is left when the stream ends. */
const mostLag = 400;
const timeToFinish = 200;

/** What follows may still join the grapheme that ends in one of these. */
const unfinishedEnd = /[\uD800-\uDBFF\u200D]$/;
const longestGrapheme = 64;

let segmenter: Intl.Segmenter | undefined;

/** The grapheme that holds the character at `index`. Without `Intl.Segmenter`, it is a code point. */
function graphemeAt(text: string, index: number): { start: number; end: number } {
  if (!Intl.Segmenter) {
    const start = /[\uDC00-\uDFFF]/.test(text[index]) ? Math.max(0, index - 1) : index;
    return { start, end: start + String.fromCodePoint(text.codePointAt(start)!).length };
  }
  segmenter ??= new Intl.Segmenter();
  const found = segmenter.segment(text.slice(0, index + longestGrapheme)).containing(index)!;
  return { start: found.index, end: found.index + found.segment.length };
}

export class Pacer {
  /** The start of the content that may be seen. */
  shown = '';
  #content = '';
  #waiting = '';
  /** How much of the content is due by now. It has a fraction, and `shown` may be a little ahead. */
  #due = 0;
  #bursts: { end: number; dueAt: number }[] = [];
  #lastTime = 0;

  /** Whether `shown` will grow with time alone. */
  get isBehind(): boolean {
    return this.#bursts.length > 0;
  }

  /** Shows all of `content` at once. */
  jumpTo(content: string): void {
    this.shown = content;
    this.#content = content;
    this.#waiting = '';
    this.#due = content.length;
    this.#bursts = [];
  }

  /** Takes the content as it is at the time `now`, and moves `shown` on. */
  follow(content: string, hasEnded: boolean, now: number): void {
    const added = addedTo(this.#content, content);
    if (added === undefined) return this.jumpTo(content);
    this.#passTime(now);
    this.#content = content;
    this.#waiting += added;
    if (added) this.#bursts.push({ end: content.length, dueAt: now + mostLag });
    if (hasEnded) {
      for (const burst of this.#bursts) burst.dueAt = Math.min(burst.dueAt, now + timeToFinish);
    }
    if (hasEnded && !this.isBehind) this.jumpTo(content);
    else this.#reveal();
  }

  #passTime(now: number): void {
    const elapsed = now - this.#lastTime;
    const start = this.#due;
    for (const { end, dueAt } of this.#bursts) {
      const reached =
        now >= dueAt ? end : start + ((end - start) * elapsed) / (dueAt - this.#lastTime);
      this.#due = Math.max(this.#due, reached);
    }
    this.#bursts = this.#bursts.filter(({ end }) => end > this.#due);
    this.#lastTime = now;
  }

  #reveal(): void {
    const waiting = this.#waiting;
    const count = Math.ceil(this.#due) - this.shown.length;
    if (count <= 0) return;
    const { start, end } = graphemeAt(waiting, count - 1);
    const cut = end === waiting.length && unfinishedEnd.test(waiting.slice(-1)) ? start : end;
    this.shown = append(this.shown, waiting.slice(0, cut));
    this.#waiting = waiting.slice(cut);
  }
}
