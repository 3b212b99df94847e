// `limits.delimiters` counts what makes micromark go through a block again.

import type { Extension } from 'micromark-util-types';
import { plainBlocks } from '../../micromark/plain-blocks.js';
import type { Refuse } from './refuse.js';

export interface DelimiterCount {
  /** Each makes the parser look back for its partner: `*`, `_` or `~` by a word, and a stray `]`. */
  markers: number;
  /** Each may make it read to the block's end in vain, which is far slower. */
  searches: number;
  inBrackets: boolean;
  inAddress: boolean;
}

const nothingCounted: DelimiterCount = {
  markers: 0,
  searches: 0,
  inBrackets: false,
  inAddress: false,
};

const mark = /\\`+|\\[^]|\*+|_+|~+|`{4,}|<[!?]|\]\(?|[[)]/g;
const letter = /[\p{L}\p{N}]/u;

/** A hundredth of the limit, but no less than by default, is for searches and for nested spans. */
const smallLimit = (limit: number) => Math.max(100, limit / 100);

/** Counts in `source`, which follows the text that `earlier` is of. */
export function countDelimiters(source: string, earlier = nothingCounted): DelimiterCount {
  const count = { ...earlier };
  for (const { 0: run, index } of source.matchAll(mark)) {
    if ('*_~'.includes(run[0])) {
      const before = source.charAt(index - 1);
      const after = source.charAt(index + run.length);
      const isInName = run[0] === '_' && letter.test(before) && letter.test(after);
      if (!isInName && /\S/.test(before + after)) count.markers++;
    } else if (run === '[') count.inBrackets = true;
    else if (run === ')') count.inAddress = false;
    else if (run[0] === ']') {
      if (!count.inBrackets) count.markers++;
      if (run === '](' && count.inAddress) count.searches++;
      count.inBrackets = false;
      count.inAddress ||= run === '](';
    } else if (run[0] !== '\\' || run.length > 2) count.searches++;
  }
  return count;
}

export function isOverLimit({ markers, searches }: DelimiterCount, limit: number): boolean {
  return markers > limit || searches > smallLimit(limit);
}

/** Whether `text` has enough marks for some block of it to be refused. */
export function mayBeTooDelimited(text: string, limit: number): boolean {
  const fewest = Math.min(limit, smallLimit(limit));
  return limit < Infinity && text.split(/[*_~`<\]]/, fewest + 2).length > fewest + 1;
}

export function limitDelimiters(limit: number, refuse: Refuse): Extension {
  return plainBlocks({
    isTooMarked: (source) => isOverLimit(countDelimiters(source), limit),
    mostNested: smallLimit(limit),
    onRefused: (start) => refuse('delimiters', start),
  });
}
