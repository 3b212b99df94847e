// Bounds what a whole stream spends on parsing the same text again, however small its blocks are.
// All amounts are in letters, and none depends on a clock, so a stream always looks the same.

/** What a parse costs before its first letter. */
const fixedCost = 500;
/** Real answers need under half of this. */
const perChunk = 700;
/** Lets thousands of costly chunks in a row be parsed, as in a table full of markup. */
const mostSaved = 2_000_000;
/** Of the debt for earlier parses, so that one huge block does not weigh on the text after it. */
const mostOwed = 30_000;
/** With an unknown plugin nothing resumes, so all amounts count as this many times as big. */
const opaqueScale = 7;

export class Budget {
  #left = mostSaved;

  get isSpent(): boolean {
    return this.#left < 0;
  }

  noteChunk(): void {
    this.#left = Math.min(mostSaved, this.#left + perChunk);
  }

  noteParse(cost: number, hasForeignCode: boolean): void {
    this.#left =
      Math.max(-mostOwed, this.#left) - (fixedCost + cost) / (hasForeignCode ? opaqueScale : 1);
  }
}
