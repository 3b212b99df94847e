// Estimates the work that a block's inline markers cause. The parser looks back over unmatched
// markers at each new one, so each marker weighs one, plus one for each unmatched before it. One
// that might close can make it search the whole block, so that weighs more the later it stands.

// `>` and `|` may be the edge of a block, so a marker is not trusted to match across them.
const isSpace = (char: string) => /^[\s>|]?$/.test(char);
const isWord = (char: string) => /[\p{L}\p{N}]/u.test(char);

/** Passing one token, next to handling one marker. */
const step = 0.001;
/** What a search that surely finds nothing weighs, next to one that only might. */
export const vainSearch = 100;

/** An image or a footnote is costly to draw, and a longer run of backticks may search to the end. */
const costlyMark = 18;
/** The end of a comment, or of a run of backticks less its first, may be searched for in vain. */
const openEnded = 9;
/** Passing one token in a search for the end of a comment, or for each backtick of a run but the first. */
const forwardSearch = 0.03;
/** Each so many levels of nesting make every level weigh one more. */
const deepLevels = 8;
/** So many tokens after an unmatched marker weigh as much as one marker does there. */
const tokensPerMarker = 15;

/** The weight of a block so far, and what it takes to weigh more of it. */
export interface DelimiterWeight {
  total: number;
  /** The unmatched markers that could open, by kind. */
  open: Record<string, number>;
  unmatched: number;
  /** What a search back to the block's start weighs. */
  search: number;
  /** What one more token weighs: each mark that turns out to be text moves all later tokens. */
  move: number;
  before: string;
  /** The marker that the text ends with, and how often. They are weighed when their run ends. */
  run: string;
  size: number;
}

/** Weighs `text`, which follows the text that `earlier` is of. */
export function weighDelimiters(
  text: string,
  earlier: Partial<DelimiterWeight> = {},
): DelimiterWeight {
  let { total = 0, unmatched = 0, search = 0, move = 0, before = '', run = '', size = 0 } = earlier;
  const open = { ...earlier.open };

  function opens(kind: string): void {
    total += ++unmatched;
    open[kind] = (open[kind] ?? 0) + 1;
  }

  function closes(kind: string): void {
    // Each level of nesting goes through all that it holds again.
    total += unmatched * (2 + Math.floor(unmatched / deepLevels));
    if (!open[kind]) unmatched++;
    else {
      open[kind]--;
      unmatched--;
    }
  }

  function endRun(after: string): void {
    const inWord = isWord(before) && isWord(after);
    const mayClose = !isWord(after) || inWord;
    const canOpen = !isSpace(after) && (!isWord(before) || inWord);
    const canClose = !isSpace(before) && mayClose;
    const isText = inWord && run === '_';

    // Two in a row, as in `**`, are one marker. It does not match a single one in full.
    for (; size > 0; size -= 2) {
      const kind = size > 1 ? run + run : run;
      // Any marker may search in vain, for all we know. One with nothing to close surely does.
      if (/\S/.test(before) && !isText)
        total += search * (mayClose && !open[kind] ? vainSearch : 1);
      if (isText || !/\S/.test(before + after)) {
        total++;
        move += step;
      } else if (canClose && (!canOpen || open[kind])) closes(kind);
      else opens(kind);
    }
    before = run;
    size = 0;
  }

  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    // Most characters are these, which weigh nothing.
    if (size === 0 && (char === ' ' || (char >= 'a' && char <= 'z'))) {
      before = char;
      continue;
    }
    if (/[\n!-/:-@[-`~]/.test(char)) {
      search += step;
      if (/[\n*_~`[<&\\@]$|w\.|:\//i.test(before + char))
        total += move + unmatched / tokensPerMarker;
      if (/[!<&\\@]$|w\.|:\//i.test(before + char)) move += step;
    }
    if (size && char !== run) endRun(char);
    if (char === '*' || char === '_' || char === '~') {
      run = char;
      size++;
      continue;
    }
    if (/!\[|\[\^|``/.test(before + char)) total += costlyMark;
    if (/``|<[!?]/.test(before + char)) move += forwardSearch;
    if (char === '[' || (char === '(' && before === ']')) opens(char);
    else if (char === ']') {
      total += search;
      closes('[');
    } else if (char === ')' && open['(']) closes('(');
    else if (/<[!?]|\\`/.test(before + char)) total += openEnded * ++unmatched;
    else if (/[`<&\\]/.test(char)) total++;
    before = char;
  }
  return { total, open, unmatched, search, move, before, run, size };
}

/** The weight of a block that ends with `text`. */
export function totalWeight(text: string, earlier?: DelimiterWeight): number {
  return weighDelimiters(`${text} `, earlier).total;
}
