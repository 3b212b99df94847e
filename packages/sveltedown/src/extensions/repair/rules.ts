// Rules that are drawn with other characters than markdown's, alone or around a title.

import type { Construct, Effects, Extension as Syntax, State } from 'micromark-util-types';
import { peekLine, take } from '../../extension/plain.js';
import { startingAt, takeToken } from './constructs.js';
import { wideSpaces } from './line.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    ruleTitle: 'ruleTitle';
  }
}

const boxLines = '─━═┄┅┈┉╌╍';
/** One of these is as long as a rule. */
const longDashes = '⸺⸻';
export const strokes = `${boxLines}${longDashes}–—―‒−⎯▬－＝＿‾`;

const space = `[ ${wideSpaces}]`;
const rule = new RegExp(`^${space}*(?:(?:[${strokes}=]-*${space}*){3,}|[${longDashes}]+ *)$`);
/** An arrow or a corner after the strokes makes them part of a drawing. */
const beforeTitle = new RegExp(
  `^[${boxLines}]{3,} +(?=[^\\s>\u2190-\u21ff\u2500-\u25ff${strokes}])`,
);

function titleSize(rest: string): number {
  let size = rest.length;
  while (rest[size - 1] === ' ' || boxLines.includes(rest[size - 1])) size--;
  return size;
}

function title(effects: Effects, rest: string, ok: State): State {
  const size = titleSize(rest);
  const end: State = (code) => {
    effects.exit('paragraph');
    effects.exit('ruleTitle');
    return ok(code);
  };
  return (code) => {
    // Inside a token of its own, the paragraph cannot be taken for a heading by an underline.
    effects.enter('ruleTitle');
    effects.enter('paragraph');
    effects.enter('chunkText', { contentType: 'text' });
    return take(effects, size, (code) => {
      effects.exit('chunkText');
      return takeToken(effects, 'whitespace', rest.length - size, end)(code);
    })(code);
  };
}

const drawnRule: Construct = {
  // Under a paragraph, `===` stays the underline of a heading.
  add: 'after',
  tokenize: (effects, ok, nok) =>
    peekLine(effects, (line) => {
      if (rule.test(line)) return takeToken(effects, 'thematicBreak', line.length, ok);
      const size = beforeTitle.exec(line)?.[0].length;
      if (!size) return nok;
      return takeToken(effects, 'thematicBreak', size, title(effects, line.slice(size), ok));
    }),
};

export const ruleSyntax: Syntax = { flow: startingAt(`${strokes}=${wideSpaces}`, drawnRule) };
