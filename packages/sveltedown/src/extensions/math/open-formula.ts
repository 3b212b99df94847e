// Which lines belong to a display formula whose closer has not come.
//
// Invariant: a line is judged by the lines before it and by how it starts. More characters can turn
// a line of the formula into markdown, but never the other way, so <AppendOnly> may finish a block
// as soon as the next has begun.

import { followGroups } from './bare.js';
import { closers, findCloser, type Opener } from './delimiters.js';
import { hasTex } from './prose.js';

export type DisplayOpener = '$$' | '\\[';

/** The start of a line says enough, and no pattern below can then be slow. */
const judgedLength = 200;

/** A fence, a heading, bold text, or another formula's opener. */
const neverTex = /^(```|~~~|#{1,6} |(([-+*]|\d+[.)]) +)?\*\*[^\s*]|\\\[)/;
const blockMarker = /^([-+*] |[•◦▪‣●○■・]|\d+[.)] |>)/;
/** A number, a quote, a rule, a row, a link, a tag or a task. */
const likelyMarkdown = /^(\d+[.)] |>|---|\*\*\*|___|\| |!\[|\[[^\d\s\\]{2}|<[a-z/!]|[-+*] +\[)/i;
const word = /\p{L}{3}|[\u2e80-\ud7af]/u;
const twoWords = /\p{L}{2}[,:]? \p{L}{2}|\p{L}{3} \p{L}|\p{L} \p{L}{3}|[\u2e80-\ud7af]{2}/u;
const threeWords = /\p{L}{2},? +\p{L}+,? +\p{L}{2}|[\u2e80-\ud7af]{4}/u;
/** Markup or an inline formula after a word, or the end of a sentence. */
const proseAfterWord = /\p{L}[,:]? (\*\*|`|\\\(|\$[^\d$])|\p{L}{2}[.!?]|[。！？]/u;

/** A line up to its first sign of TeX, or to the opener of an inline formula. */
const leadOf = (line: string) => /^[^\\^_{=]*(\\\()?/.exec(line)![0];

export class OpenFormula {
  readonly opener: DisplayOpener | undefined;
  /** Groups and environments that are open. */
  depth = 0;
  /** Whether it is more than a `$$` that may be a price. */
  isSure: boolean;
  /** Whether it has a line of its own, or TeX after its opener. */
  hasBody = false;
  afterBlank = false;
  isAfterHeading = false;
  /** Whether a line of its body has come without the markers of its quotes. */
  isUnquoted = false;
  /** The number of the line that has left its containers. */
  leftOn?: number;
  #rest: string;

  /** A bare formula has no opener. `rest` is what follows the opener on its line. */
  constructor(opener: DisplayOpener | undefined, rest: string, startsLine: boolean) {
    this.opener = opener;
    this.isSure = hasTex(rest) || (!rest.trim() && (startsLine || opener === '\\['));
    this.#rest = rest.trim();
    if (hasTex(rest)) this.add(rest);
  }

  add(line: string): void {
    this.afterBlank = !line.trim();
    if (this.afterBlank) return;
    this.hasBody = true;
    this.isSure ||= hasTex(line);
    this.depth = followGroups(line, this.depth).depth;
  }

  closerIn(line: string): number {
    return this.opener ? findCloser(line, this.opener) : -1;
  }

  isCloser(line: string): boolean {
    return this.opener !== undefined && line.trimStart().startsWith(closers[this.opener]);
  }

  /**
   * Whether a line that is not blank goes on with the formula. It `isOutside` if it lacks the
   * indentation or the markers of the formula's containers.
   */
  owns(fullLine: string, isComplete: boolean, isOutside = false): boolean {
    const line = fullLine.trimStart().slice(0, judgedLength);
    if (this.isCloser(line)) return !(this.hasBody && /^\$\$[^$]+\$\$\s*$/.test(line));
    if (neverTex.test(line) || line.startsWith('$$')) return false;
    if (!this.isSure && !this.#mayFollowPrice(line)) return false;

    const lead = leadOf(line);
    const isAllProse = isComplete && !hasTex(line) && this.closerIn(line) === -1;
    const isSentence = proseAfterWord.test(lead) && (threeWords.test(lead) || /\\\($/.test(lead));
    const hasMarker = blockMarker.test(line);
    if (!this.afterBlank && this.isSure && !(isOutside && hasMarker)) {
      const isProse = isSentence || (isAllProse && this.hasBody && threeWords.test(lead));
      return this.depth > 0 || !isProse;
    }

    if (likelyMarkdown.test(line) || /\$[^$]|\\\(|\p{L}{2}[.!?:]/u.test(lead)) return false;
    return !(twoWords.test(lead) || (word.test(lead) && (hasMarker || isAllProse)));
  }

  /** `Price: $$` is followed by any kind of line, so only one that starts as TeX does is taken. */
  #mayFollowPrice(line: string): boolean {
    if (word.test(this.#rest) || /^[*_),.;:]/.test(this.#rest)) return false;
    const startsBlock = this.afterBlank || this.isAfterHeading;
    if (startsBlock && word.test(line.slice(0, 3))) return false;
    const item = /^[-+*] +(?=\S)/.exec(line)?.[0];
    if (!item) return /^[a-zα-ω\d\\({|=+-]/i.test(line);
    return /^([a-z\\]|\d+([a-z\\^]|$))/.test(line.slice(item.length));
  }
}

/** Whether the rest of a paragraph is a display formula that only lacks its closer. */
export function isAllFormula(opener: Opener, tex: string): boolean {
  const [rest, ...lines] = tex.split('\n');
  if ((opener !== '$$' && opener !== '\\[') || lines.length === 0) return false;
  const formula = new OpenFormula(opener, rest, false);
  for (const line of lines) {
    if (!formula.owns(line, false)) return false;
    formula.add(line);
  }
  return formula.isSure;
}
