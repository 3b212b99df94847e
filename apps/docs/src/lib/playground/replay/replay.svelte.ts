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
  playing = $state(false);
  /** What each component is given. They move one after the other, so that each is timed alone. */
  shown = $state({ appendOnly: '', markdown: '' });

  #chunkSize = $state(1);
  /** How many characters have arrived. */
  #arrived = $state(0);
  /** By chunk, with holes where the reader has skipped. */
  #costs: (Cost | undefined)[] = [];
  #measured = $state(0);
  #frame = 0;

  constructor(text: string, chunkSize: number) {
    this.text = text;
    this.#chunkSize = chunkSize;
  }

  /** The number of chunks. */
  get length(): number {
    return Math.ceil(this.text.length / this.#chunkSize);
  }

  /** How many chunks have arrived. After a change of size, the last may be short of its end. */
  get position(): number {
    return Math.ceil(this.#arrived / this.#chunkSize);
  }

  get finished(): boolean {
    return this.#arrived === this.text.length;
  }

  get costs(): readonly (Cost | undefined)[] {
    void this.#measured;
    return this.#costs;
  }

  /** Goes on from the same character. The costs so far were of other chunks, so they go. */
  resize(chunkSize: number): void {
    if (chunkSize === this.#chunkSize) return;
    this.#chunkSize = chunkSize;
    this.#costs = [];
    this.#measured++;
  }

  /** Jumps without measuring, since a jump is no chunk. */
  seek(position: number): void {
    const text = this.#textAt(Math.max(0, Math.round(position)));
    this.#arrived = text.length;
    this.shown.appendOnly = this.shown.markdown = text;
  }

  step(): void {
    if (this.finished) return;
    const chunk = Math.floor(this.#arrived / this.#chunkSize);
    const text = this.#textAt(chunk + 1);
    const cost: Cost = { appendOnly: 0, markdown: 0 };
    // Whichever goes second finds the parser warm, so they take turns.
    const sides: Side[] = ['appendOnly', 'markdown'];
    if (chunk % 2) sides.reverse();

    flushSync();
    for (const side of sides) {
      const start = performance.now();
      flushSync(() => (this.shown[side] = text));
      cost[side] = performance.now() - start;
    }
    this.#arrived = text.length;
    this.#costs[chunk] = cost;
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
    return this.text.slice(0, position * this.#chunkSize);
  }
}
