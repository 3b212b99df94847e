import { flushSync } from 'svelte';

/** Milliseconds of script that one chunk took in each component, DOM update included. */
export interface Cost {
  appendOnly: number;
  markdown: number;
}

export type Side = keyof Cost;

/** Past this much work in one frame, playback slows down so that the page stays responsive. */
const frameBudget = 12;

/** Feeds one text to two components a chunk at a time, and times each. */
export class Replay {
  readonly text: string;
  readonly chunkSize: number;
  readonly length: number;

  /** How many chunks have arrived. */
  position = $state(0);
  playing = $state(false);
  /** What each component is given. They move one after the other, so that each is timed alone. */
  shown = $state({ appendOnly: '', markdown: '' });

  /** By chunk, with holes where the reader has skipped. */
  #costs: (Cost | undefined)[] = [];
  #measured = $state(0);
  #frame = 0;

  constructor(text: string, chunkSize: number) {
    this.text = text;
    this.chunkSize = chunkSize;
    this.length = Math.ceil(text.length / chunkSize);
  }

  get finished(): boolean {
    return this.position === this.length;
  }

  get costs(): readonly (Cost | undefined)[] {
    void this.#measured;
    return this.#costs;
  }

  /** Jumps without measuring, since a jump is no chunk. */
  seek(position: number): void {
    this.position = Math.min(this.length, Math.max(0, Math.round(position)));
    this.shown.appendOnly = this.shown.markdown = this.#textAt(this.position);
  }

  step(): void {
    if (this.finished) return;
    const text = this.#textAt(this.position + 1);
    const cost: Cost = { appendOnly: 0, markdown: 0 };
    // Whichever goes second finds the parser warm, so they take turns.
    const sides: Side[] = ['appendOnly', 'markdown'];
    if (this.position % 2) sides.reverse();

    flushSync();
    for (const side of sides) {
      const start = performance.now();
      flushSync(() => (this.shown[side] = text));
      cost[side] = performance.now() - start;
    }
    this.#costs[this.position++] = cost;
    this.#measured++;
  }

  play(chunksPerSecond: () => number): void {
    this.pause();
    if (this.finished) this.seek(0);
    this.playing = true;
    let due = 1;
    let last = performance.now();

    const advance = () => {
      const start = performance.now();
      due += ((start - last) / 1000) * chunksPerSecond();
      last = start;
      for (; due >= 1 && !this.finished && performance.now() - start < frameBudget; due--) {
        this.step();
      }
      due %= 1;
      if (this.finished) this.pause();
      else this.#frame = requestAnimationFrame(advance);
    };
    this.#frame = requestAnimationFrame(advance);
  }

  pause(): void {
    cancelAnimationFrame(this.#frame);
    this.playing = false;
  }

  #textAt(position: number): string {
    return this.text.slice(0, position * this.chunkSize);
  }
}
