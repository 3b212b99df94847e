import { overLimit } from '../base/errors.js';
import type { Limits } from '../base/types.js';
import { MarkupMeter } from '../parse/limits/markup.js';
import { normalize, normalizeLineEnds } from '../base/source.js';
import { addedTo } from '../base/last-append.js';

/**
 * Copies a piece of the content. Engines keep a substring as a view of the whole, so a tree of
 * substrings would hold on to every version of the content that it grew through.
 */
function detach(text: string): string {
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

/** How much of the end is kept as a string of its own. */
const recentLength = 4000;

/** Follows the content from one version to the next. */
export class SourceText {
  /**
   * The content with no byte-order mark and `\n` for each line end, as far as it is markdown.
   * Reading any of it may copy all of it, so take pieces with `slice`.
   */
  text = '';
  #content = '';
  /** The same as `text`, with any rest that is past a limit. */
  #whole = '';
  #recent = '';
  #endsInReturn = false;
  #limits: Required<Limits>;
  #meter: MarkupMeter;

  constructor(limits: Required<Limits>) {
    this.#limits = limits;
    this.#meter = new MarkupMeter(limits);
  }

  get rest() {
    return this.#meter.refuse(this.#whole);
  }

  slice(from: number, to = Infinity): string {
    const start = this.text.length - this.#recent.length;
    return detach(
      from < start ? this.text.slice(from, to) : this.#recent.slice(from - start, to - start),
    );
  }

  /** Tells how `text` changed. It throws if the content is too long. */
  update(content: string): Change {
    const oldText = this.text;
    const added = this.#follow(content);
    if (this.#whole.length > this.#limits.length) throw overLimit('length', this.#limits.length);
    if (added === undefined) this.#meter = new MarkupMeter(this.#limits);
    this.#meter.read(added ?? this.#whole);

    const { cut } = this.#meter;
    this.text = cut < this.#whole.length ? this.#whole.slice(0, cut) : this.#whole;
    const growth = this.text.length - oldText.length;
    const appended = growth < 0 ? undefined : added?.slice(0, growth);
    const recent = appended === undefined ? '' : this.#recent + appended;
    this.#recent = recent.length > 2 * recentLength ? detach(recent.slice(-recentLength)) : recent;
    return appended === undefined ? { editedAt: commonLength(oldText, this.text) } : { appended };
  }

  /** Returns what was appended, if that is all that happened. */
  #follow(content: string): string | undefined {
    const old = this.#content;
    const oldWhole = this.#whole;
    const afterReturn = this.#endsInReturn;
    const added = addedTo(old, content);
    this.#content = content;
    this.#endsInReturn = (added || content).endsWith('\r');

    if (oldWhole === '' || added === undefined) {
      this.#whole = normalize(content);
      return oldWhole === '' ? this.#whole : undefined;
    }

    const fresh = afterReturn && added[0] === '\n' ? added.slice(1) : added;
    const appended = normalizeLineEnds(detach(fresh));
    const isNormal = oldWhole === old && appended === added;
    this.#whole = isNormal ? content : oldWhole + appended;
    return appended;
  }
}
