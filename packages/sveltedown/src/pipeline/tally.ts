interface Entry {
  key: string;
  /** Where in the document it was counted. */
  offset: number;
}

/**
 * Counts keys in document order, and can take back all that was counted from some offset on.
 * Entries taken back are kept, to tell whether counting that part again changes anything.
 */
export class Tally {
  #places = new Map<string, number>();
  /** Each key once, in order of first use. The handler for notes calls `indexOf` for each. */
  readonly order = Object.assign([] as string[], {
    indexOf: (key: string) => (this.counts.has(key) ? this.#places.get(key)! : -1),
  });
  readonly counts = new Map<string, number>();
  #entries: Entry[] = [];
  #size = 0;
  #changed = false;
  #settledSize = 0;

  /** Counts a key, and returns how often it has now been seen. */
  add(key: string, offset: number): number {
    if (this.#entries[this.#size]?.key !== key) {
      this.#entries.length = this.#size;
      this.#changed = true;
    }
    // Plugins may add or move nodes; `rewind` needs offsets that never fall.
    const floor = this.#entries[this.#size - 1]?.offset ?? 0;
    this.#entries[this.#size] = { key, offset: Math.max(offset, floor) };
    this.#size++;
    const count = (this.counts.get(key) ?? 0) + 1;
    if (count === 1) {
      this.#places.set(key, this.order.length);
      this.order.push(key);
    }
    this.counts.set(key, count);
    return count;
  }

  addAll(entries: Entry[]): void {
    for (const { key, offset } of entries) this.add(key, offset);
  }

  /** A tally of its own, with what was counted before `offset`. */
  before(offset: number): Tally {
    const earlier = new Tally();
    earlier.addAll(this.#entries.slice(0, this.#size).filter((entry) => entry.offset < offset));
    return earlier;
  }

  /** Whether the keys counted from `offset` on are those of `entries`. */
  endsWith(entries: Entry[], offset: number): boolean {
    const own = this.rewind(offset);
    this.addAll(own);
    return own.length === entries.length && own.every(({ key }, at) => key === entries[at].key);
  }

  /** Takes back, and returns, every entry at or after `offset`. */
  rewind(offset: number): Entry[] {
    const end = this.#size;
    while (this.#size > 0 && this.#entries[this.#size - 1].offset >= offset) {
      this.#size--;
      const { key } = this.#entries[this.#size];
      const count = this.counts.get(key)! - 1;
      if (count > 0) this.counts.set(key, count);
      else this.counts.delete(this.order.pop()!);
    }
    return this.#entries.slice(this.#size, end);
  }

  /** Tells whether the sequence of keys differs from that at the last call. */
  takeChanged(): boolean {
    const changed = this.#changed || this.#size !== this.#settledSize;
    this.#changed = false;
    this.#settledSize = this.#size;
    return changed;
  }
}
