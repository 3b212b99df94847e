import { normalize, normalizeLineEnds } from '../pipeline/source.js';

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
  /** The content with no byte-order mark, and `\n` for each line end. */
  text = '';
  #content = '';

  update(content: string): Change {
    const old = this.#content;
    const oldText = this.text;
    this.#content = content;

    if (oldText === '' || content.slice(0, old.length) !== old) {
      this.text = normalize(content);
      return oldText === ''
        ? { appended: this.text }
        : { editedAt: commonLength(oldText, this.text) };
    }

    const added = detach(content.slice(old.length));
    const splitsLineEnd = added.startsWith('\n') && old.endsWith('\r');
    const appended = normalizeLineEnds(splitsLineEnd ? added.slice(1) : added);
    this.text = oldText === old && appended === added ? content : oldText + appended;
    return { appended };
  }
}
