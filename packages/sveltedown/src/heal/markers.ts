// Whether a marker with no partner yet is going to get one. `*args` and a lone backtick never do.

import { longestGuess } from '../parse/resume/open-markers.js';
import type { Patience } from './patience.js';

export const isAsciiWord = (char = '') => /[a-z\d]/i.test(char);

/** What follows `*`, `**` or `_` in unfenced code: `*args`, `*p = 0`, `*next;`, `_private_name`. */
const codeName = /^(?:(?:args|kwargs|argv|ptr)\b|[a-z][a-z\d]*(?:;|\[|->| ?= |_[a-z]))/;
const mayBecomeCodeName = /^[a-z]\w*(?:-| ?=?)$/;

/** Italics that start with a small letter are a few words of a sentence. */
const longestPhrase = 100;

/** `run` is the `*`, `_` or `~` at `at`. Some text follows it. */
export function opensEmphasis(text: string, at: number, run: string, patience: Patience): boolean {
  const before = text[at - 1] ?? '';
  const after = text.slice(at + run.length, at + run.length + 40);
  const isInWord = run[0] === '_' ? /[\p{L}\p{N}]/u.test(before) : isAsciiWord(before);
  if (isInWord || /^[\s.,;:)/]/.test(after)) return false;
  if (run[0] === '~' ? run.length !== 2 : run.length > 3) return false;

  if (/^[a-z]/.test(after)) {
    if (mayBecomeCodeName.test(after)) patience.expire();
    const limit = run.length === 1 ? longestPhrase : longestGuess;
    return !codeName.test(after) && patience.isRecent(text, at, limit);
  }
  // A whole paragraph may be in italics, however long it is.
  return /^\p{L}/u.test(after) || patience.isRecent(text, at, longestGuess);
}

/** `run` is the backticks at `at`. One alone may be a key's name or an apostrophe. */
export function opensCode(text: string, at: number, run: string, patience: Patience): boolean {
  const isLone = run === '`' && (isAsciiWord(text[at - 1]) || /\s/.test(text[at + 1] ?? ''));
  return !isLone && patience.isRecent(text, at, longestGuess);
}
