import { factorySpace } from 'micromark-factory-space';
import type {
  Code,
  Construct,
  Extension as Syntax,
  State,
  Token,
  TokenizeContext,
} from 'micromark-util-types';
import {
  indentOf,
  nonLazyLine,
  peekLine,
  restOfLine,
  take,
  takeLineEnding,
} from '../../extension/plain.js';
import { closers, findCloser, type Opener } from './delimiters.js';
import { backslash, dollar } from './inline.js';
import { hasTex, isBlockFormula } from './prose.js';

const leavesOpen = new WeakMap<Token, boolean>();

/** Whether the paragraph so far has an unclosed `$$`, so that one on the next line is its closer. */
function awaitsCloser(context: TokenizeContext): boolean {
  const unread: Token[] = [];
  let line = context.events.findLast(([, { type }]) => type === 'chunkContent')?.[1];
  for (; line && !leavesOpen.has(line); line = line.previous) unread.push(line);

  let open = line ? leavesOpen.get(line)! : false;
  for (const token of unread.reverse()) {
    for (const [found] of context.sliceSerialize(token).matchAll(/\\.|`[^`]*`|\$+/g)) {
      if (found === '$$') open = !open;
    }
    leavesOpen.set(token, open);
  }
  return open;
}

/** Whether a line starts a block. Any other formula at its start is part of a paragraph. */
function startsBlock(opener: Opener, rest: string): boolean {
  const end = findCloser(rest, opener);
  if (end === -1) return !rest.trim() || (hasTex(rest) && !/^\$|`/.test(rest));
  return (
    !rest.slice(end + 2).trim() && rest[0] !== '$' && isBlockFormula(opener, rest.slice(0, end))
  );
}

const blankLine: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) =>
    takeLineEnding(
      effects,
      peekLine(effects, (line) => (line.trim() ? nok : ok)),
    ),
};

const blockFormula: Construct = {
  name: 'blockFormula',
  concrete: true,
  tokenize(effects, ok, nok) {
    const indent = indentOf(this);
    let opener: Opener;
    /** An opener alone on its line is a fence. After any other, a blank line ends the block. */
    let fenced: boolean;

    const firstLine = (line: string): State => {
      opener = line.slice(0, 2) as Opener;
      if ((opener !== '$$' && opener !== '\\[') || !startsBlock(opener, line.slice(2))) return nok;
      if (this.interrupt) return opener === '$$' && awaitsCloser(this) ? nok : ok;
      fenced = !line.slice(2).trim();
      effects.enter('blockFormula');
      return readLine(line, 2);
    };

    function readLine(line: string, from = 0): State {
      if (!line) return lineEnd;
      const end = findCloser(line.slice(from), opener);
      effects.enter('formulaText');
      const size = end === -1 ? line.length : from + end + closers[opener].length;
      return take(effects, size, (code) => {
        effects.exit('formulaText');
        return (end === -1 ? lineEnd : close)(code);
      });
    }

    function lineEnd(code: Code): State | undefined {
      if (code === null) return close(code);
      const read = peekLine(effects, readLine);
      const next = takeLineEnding(
        effects,
        indent ? factorySpace(effects, read, 'linePrefix', indent + 1) : read,
      );
      const proceed = fenced ? next : effects.check(blankLine, close, next);
      return effects.check(nonLazyLine, proceed, close)(code);
    }

    const close: State = (code) => {
      effects.exit('blockFormula');
      return restOfLine(this, effects, ok)(code);
    };

    return peekLine(effects, firstLine);
  },
};

export const blockSyntax: Syntax = { flow: { [dollar]: blockFormula, [backslash]: blockFormula } };
