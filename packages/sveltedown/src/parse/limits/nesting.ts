import type { Construct, Extension } from 'micromark-util-types';
import { depthOnLine } from '../../micromark/container-depth.js';
import { takePlainLine } from './plain-line.js';
import type { Refuse } from './refuse.js';

const containerStart = /(?:>|(?:[*+-]|\d{1,9}[.)])(?![^ \t\n]))[ \t]{0,4}|\[\^[^\s\]]+\]:[ \t]*/y;
const thematicBreak = /(?:\*[ \t*]*|-[ \t-]*)(?![^\n])/y;

/** Whether some line starts with enough markers and indentation. A tab can be two levels. */
export function mayBeTooNested(text: string, limit: number): boolean {
  if (text.length < limit / 2) return false;
  // An extension may take bullets and spaces from outside ASCII.
  const prefix = `^(?:[ \\t>*+\\-\\d.)\\xa0\\xb7\\u2000-\\u3000\\u30fb]|\\[\\^[^\\s\\]]{1,999}\\]:){${Math.floor(limit / 2)}}`;
  return new RegExp(prefix, 'm').test(text);
}

/** How many containers the markers at `offset` would open, counted no further than `most`. */
function depthAhead(text: string, offset: number, most: number): number {
  let depth = 0;
  containerStart.lastIndex = thematicBreak.lastIndex = offset;
  while (depth < most && containerStart.test(text)) depth++;
  return depth > 2 && thematicBreak.test(text) ? 0 : depth;
}

/** Where a line's markers would open too many containers, takes them and the rest as plain text. */
export function limitNesting(text: string, limit: number, refuse: Refuse): Extension {
  let passedLine = 0;
  const construct: Construct = {
    tokenize(effects, ok, nok) {
      const start = this.now();
      const ahead = start.line === passedLine ? 0 : depthAhead(text, start.offset, limit + 1);
      if (ahead > 0 && depthOnLine(this) + ahead > limit) {
        refuse('nesting', start);
        return takePlainLine(effects, ok);
      }
      passedLine = start.line;
      return nok;
    },
    continuation: { tokenize: (_effects, _ok, nok) => nok },
    exit() {},
  };
  return {
    document: Object.fromEntries([...'>*+-[0123456789'].map((c) => [c.charCodeAt(0), construct])),
  };
}
