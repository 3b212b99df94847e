// How long healing waits for the rest of a construct, in characters.
//
// Invariant: no wait is longer than `longestGuess`, and parsing resumes only after markers that are
// older than that. So a window, whose primer repeats such markers, heals as its whole paragraph does.

import type { Window } from '../parse/window.js';

/** The most characters that are held back until it is clear what they are. */
export const mostHeld = 60;

/** What one healing has decided that more plain characters could change. */
export class Patience {
  /** How many plain characters may follow before any decision changes. */
  lasts = Infinity;
  /** Whether those characters will be held back too. */
  holdsWords = false;
  /** Whether the text was cut off for good, so that there is nothing to wait for. */
  readonly isFinal: boolean;
  readonly window: Window;

  constructor(window: Window, isFinal: boolean) {
    this.window = window;
    this.isFinal = isFinal;
  }

  /** Whether `text` ends at most `limit` characters after the offset `at`. */
  isRecent(text: string, at: number, limit: number): boolean {
    const left = at + limit - text.length;
    if (at < this.window.first.offset || left < 0) return false;
    this.lasts = Math.min(this.lasts, left);
    return true;
  }

  /** Whether the end of `text` may be held back from `at` on. */
  mayHold(text: string, at: number): boolean {
    return !this.isFinal && this.isRecent(text, at, mostHeld);
  }

  /** Notes a decision that the very next character could change. */
  expire(): void {
    this.lasts = 0;
  }
}
