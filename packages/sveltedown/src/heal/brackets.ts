// Most brackets in an answer are no links: `[Your Name]`, `[1]`, `grid[i][j]`. Only the character
// after `]` tells, so a bracket's text is held back until then.

import { longestGuess } from '../parse/resume/open-markers.js';
import { isAsciiWord } from './markers.js';
import type { Patience } from './patience.js';
import { mayStartReference } from './references.js';

/** How to show a bracket: as typed, as a link or image that is pending, or not yet. */
export type BracketGuess = 'text' | 'link' | 'held';

/** `list[0` and `grid[i][j` are indexes, where `bees[1` and `bees[Source` may be citations. */
function isIndex(text: string, at: number): boolean {
  const before = text[at - 1];
  return (isAsciiWord(before) || before === ']') && /[^1-9A-Z[^]/.test(text[at + 1] ?? '');
}

/** A badge, or a URL as its own label. */
const isSurelyLink = (start: string) => /^\[(?:!\[|https?:\/\/)/.test(start);

/** For the `[` or `![` at `start`, of which it is not yet known what follows the `]`. */
export function guessOpenBracket(text: string, start: number, patience: Patience): BracketGuess {
  if (text[start] === '!' || isSurelyLink(text.slice(start, start + 9))) {
    return patience.isRecent(text, start, longestGuess) ? 'link' : 'text';
  }
  // The next character may yet make it an index, or a URL.
  if (/^\[(?:h[tps:/]*)?$/.test(text.slice(start, start + 10))) patience.expire();
  return !isIndex(text, start) && patience.mayHold(text, start) ? 'held' : 'text';
}

/** For the `[` or `![` at `start`, whose `]` is at `end`. */
export function guessClosedBracket(
  text: string,
  start: number,
  end: number,
  patience: Patience,
): BracketGuess {
  const rest = text.slice(end);
  const isImage = text[start] === '!';
  const hasUrl = /^\]\(\s*(?:<[^\n>]*>?|\S*)\s*(?:["'(].*)?$/.test(rest);
  const hasLabel =
    /^\]\[[^[\]\n]{0,40}$/.test(rest) && (isImage || mayStartReference(text, start, end));
  if (!hasUrl && !hasLabel && rest !== ']') return 'text';

  patience.expire();
  if (hasUrl) return 'link';
  if (!hasLabel) return guessOpenBracket(text, start, patience);
  return !isImage && patience.mayHold(text, start) ? 'held' : 'link';
}
