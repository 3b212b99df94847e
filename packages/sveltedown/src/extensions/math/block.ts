import { factorySpace } from 'micromark-factory-space';
import type { Code, Construct, Extension as Syntax, State } from 'micromark-util-types';
import { indentOf, peekLine, restOfLine, take, takeLineEnding } from '../../extension/plain.js';
import { followGroups, startsBare } from './bare.js';
import { claimLines, openFormulas } from './containers.js';
import { findCloser } from './delimiters.js';
import { backslash, dollar } from './inline.js';
import { OpenFormula, type DisplayOpener } from './open-formula.js';
import { inInlineFormula } from './paragraph.js';
import { hasTex, isBlockFormula } from './prose.js';

/** Whether a line starts a block. Any other formula at its start is part of a paragraph. */
function startsBlock(opener: DisplayOpener, rest: string): boolean {
  const end = findCloser(rest, opener);
  if (end === -1) return !rest.trim() || (hasTex(rest) && !/^\$|`/.test(rest));
  return (
    !rest.slice(end + 2).trim() && rest[0] !== '$' && isBlockFormula(opener, rest.slice(0, end))
  );
}

const startsWithWords = (text: string) => /^[\s.,;:]*(\p{L}{2}|[$`*]|\\[)\]])/u.test(text);

/** `\boxed{x} draws a box` and `\begin{align} starts one` are sentences about TeX. */
function startsBareBlock(line: string): boolean {
  if (!startsBare(line)) return false;
  const { depth, end } = followGroups(line);
  if (depth === 0) return !startsWithWords(line.slice(end));
  return !/^\\begin\{[^}]*\}\s+\p{L}{2,} \p{L}{2}/u.test(line);
}

/** How much of a line the formula takes if it ends there, or else -1. */
function findEnd(formula: OpenFormula, line: string): number {
  if (formula.opener) {
    const closer = formula.closerIn(line);
    return closer === -1 ? -1 : closer + formula.opener.length;
  }
  const { depth, end } = followGroups(line, formula.depth);
  if (depth > 0) return -1;
  return startsWithWords(line.slice(end)) ? end : line.length;
}

export const blockFormula: Construct = {
  name: 'blockFormula',
  tokenize(effects, ok, nok) {
    const { parser } = this;
    const indent = indentOf(this);
    let formula: OpenFormula;

    const firstLine = (line: string): State => {
      const [start, rest] = [line.slice(0, 2), line.slice(2)];
      const opener = start === '$$' || start === '\\[' ? start : undefined;
      if (!(opener ? startsBlock(opener, rest) : startsBareBlock(line))) return nok;
      if (this.interrupt) {
        const isInsideAnother = inInlineFormula.has(parser) || openFormulas.has(parser);
        return !opener && isInsideAnother ? nok : ok;
      }
      formula = new OpenFormula(opener, '', true);
      claimLines(parser, formula);
      effects.enter('blockFormula');
      return readLine(line, opener?.length ?? 0);
    };

    function readLine(line: string, from = 0): State {
      const tex = line.slice(from);
      const end = findEnd(formula, tex);
      if (from === 0 || tex.trim()) formula.add(tex);
      if (!line) return lineEnd;
      effects.enter('formulaText');
      return take(effects, end === -1 ? line.length : from + end, (code) => {
        effects.exit('formulaText');
        return (end === -1 ? lineEnd : close)(code);
      });
    }

    const ownedLine: Construct = {
      partial: true,
      tokenize: (effects, ok, nok) =>
        takeLineEnding(
          effects,
          peekLine(effects, (line, isComplete) => {
            if (parser.lazy[this.now().line]) return nok;
            return !line.trim() || formula.owns(line, isComplete) ? ok : nok;
          }),
        ),
    };

    function lineEnd(code: Code): State | undefined {
      if (code === null) return close(code);
      const read = peekLine(effects, (line) => readLine(line));
      const next = takeLineEnding(
        effects,
        indent ? factorySpace(effects, read, 'linePrefix', indent + 1) : read,
      );
      return effects.check(ownedLine, next, close)(code);
    }

    const close: State = (code) => {
      openFormulas.delete(parser);
      effects.exit('blockFormula');
      return restOfLine(this, effects, ok)(code);
    };

    return peekLine(effects, firstLine);
  },
};

export const blockSyntax: Syntax = { flow: { [dollar]: blockFormula, [backslash]: blockFormula } };
