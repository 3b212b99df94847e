import { DensityMeter } from '../pipeline/limits/density.js';
import { normalize, normalizeLineEnds } from '../pipeline/source.js';
import type { Limits } from '../pipeline/types.js';

/**
 * Copies a piece of the content. Engines keep a substring as a view of the whole, so a tree of
 * substrings would hold on to every version of the content that it grew through.
 */
export function detach(text: string): string {
  return (' ' + text).slice(1);
}

function commonLength(a: string, b: string): number {
  let length = 0;
  // Strings compare far faster than a loop over their characters does.
  for (let step = 4096; step >= 1; step /= 16) {
    while (length < a.length && a.substr(length, step) === b.substr(length, step)) length += step;
  }
  return Math.min(length, a.length, b.length);
}

export type Change = { appended: string } | { appended?: undefined; editedAt: number };

/** Follows the content from one version to the next. */
export class SourceText {
  /** The content with no byte-order mark and `\n` for each line end, as far as it is markdown. */
  text = '';
  #content = '';
  /** The same as `text`, with any rest that is too dense. */
  #whole = '';
  #limits: Required<Limits>;
  #meter: DensityMeter;

  constructor(limits: Required<Limits>) {
    this.#limits = limits;
    this.#meter = new DensityMeter(limits);
  }

  get rest() {
    return this.#meter.refuse(this.#whole);
  }

  /** Tells how `text` changed. */
  update(content: string): Change {
    const oldText = this.text;
    const appended = this.#follow(content);
    if (appended === undefined) this.#meter = new DensityMeter(this.#limits);
    if (appended?.includes('\n') ?? true) this.#meter.read(this.#whole);

    const { cut } = this.#meter;
    this.text = cut < this.#whole.length ? this.#whole.slice(0, cut) : this.#whole;
    return appended === undefined
      ? { editedAt: commonLength(oldText, this.text) }
      : { appended: appended.slice(0, this.text.length - oldText.length) };
  }

  /** Returns what was appended, if that is all that happened. */
  #follow(content: string): string | undefined {
    const old = this.#content;
    const oldWhole = this.#whole;
    this.#content = content;

    if (oldWhole === '' || content.slice(0, old.length) !== old) {
      this.#whole = normalize(content);
      return oldWhole === '' ? this.#whole : undefined;
    }

    const added = detach(content.slice(old.length));
    const splitsLineEnd = added.startsWith('\n') && old.endsWith('\r');
    const appended = normalizeLineEnds(splitsLineEnd ? added.slice(1) : added);
    this.#whole = oldWhole === old && appended === added ? content : oldWhole + appended;
    return appended;
  }
}
