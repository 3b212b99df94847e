// A display formula that opens in the middle of a paragraph stays in it. The paragraph then goes on
// for as long as the formula owns its lines, whatever blocks they look like.

import { content } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import type {
  Construct,
  Effects,
  Extension as Syntax,
  ParseContext,
  State,
} from 'micromark-util-types';
import { peekLine, takeLineEnding } from '../../extension/plain.js';
import { claimLines, openFormulas } from './containers.js';
import { findCloser } from './delimiters.js';
import { OpenFormula } from './open-formula.js';
import { hasTex } from './prose.js';

/** The parses whose paragraph has an inline formula open, which a bare one must not break into. */
export const inInlineFormula = new WeakSet<ParseContext>();

/** An escape, a code span or a run of dollar signs. */
const significant = /\\.|(?<!`)(`+)(?!`).{1,200}?(?<!`)\1(?!`)|\$+/g;

/** As markdown has it: an em space or a no-break space is text. */
const isBlankLine = (line: string) => /^[ \t\n]*$/.test(line);

/** Follows the delimiters of one line from `from` on. `inline` says whether `$` or `\(` is open. */
function scan(line: string, from: number, inline: boolean) {
  significant.lastIndex = from;
  for (let match; (match = significant.exec(line));) {
    const [token] = match;
    const after = significant.lastIndex;
    if (token === '\\(' || token === '\\)') inline = token === '\\(';
    if (token === '$') inline = !inline && !/\d/.test(line.charAt(after));
    if (token !== '\\[' && (token !== '$$' || inline)) continue;

    const end = findCloser(line, token, after);
    if (end !== -1) {
      significant.lastIndex = end + 2;
      continue;
    }
    const rest = line.slice(after);
    const before = line.slice(0, match.index);
    const isCell = /^\s*\||\s\|\s/.test(before) || (rest.includes('|') && !hasTex(rest));
    const isBracket = token === '\\[' && rest.trim() !== '' && !hasTex(rest);
    const formula = isCell || isBracket ? undefined : new OpenFormula(token, rest, !before.trim());
    return { formula, inline, index: match.index };
  }
  return { formula: undefined, inline };
}

/** The display formula that a line leaves open, and the index of its opener. */
export const findOpenFormula = (line: string) => scan(line, 0, false);

export const leavesFormulaOpen = (line: string) => findOpenFormula(line).formula !== undefined;

function readLine(parser: ParseContext, line: string, isOwned: boolean): void {
  const open = openFormulas.get(parser);
  const end = open?.closerIn(line) ?? -1;
  if (open && end === -1 && (isOwned || !leavesFormulaOpen(line))) {
    if (isOwned) open.add(line);
    return;
  }
  const { formula, inline } = scan(line, end === -1 ? 0 : end + 2, inInlineFormula.has(parser));
  if (formula) claimLines(parser, formula);
  else openFormulas.delete(parser);
  if (inline) inInlineFormula.add(parser);
  else inInlineFormula.delete(parser);
}

/** Matches a line ending before a line that the formula owns, with one blank line between or none. */
function ownedLine(formula: OpenFormula): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const judge = (line: string, isComplete: boolean): State => {
        if (!isBlankLine(line)) {
          const isLazy = this.parser.lazy[this.now().line];
          return !isLazy && formula.owns(line, isComplete) ? ok : nok;
        }
        if (formula.afterBlank || !isComplete || this.parser.lazy[this.now().line]) return nok;
        formula.afterBlank = true;
        return factorySpace(effects, nextLine(), 'whitespace');
      };
      const nextLine = () => takeLineEnding(effects, peekLine(effects, judge));
      return nextLine();
    },
  };
}

/** micromark's own paragraph, which asks at each line ending whether it goes on. */
const paragraph: Construct = {
  ...content,
  add: 'after',
  tokenize(effects, ok, nok) {
    if (this.interrupt) return nok;
    const { parser } = this;
    let start = this.now();
    let isOwned = false;

    const check: Effects['check'] = (continuation, goOn, end) => (code) => {
      const now = this.now();
      const line = now.offset > start.offset ? this.sliceSerialize({ start, end: now }) : '';
      // The look-ahead that found the formula going on has seen past this blank line.
      const isBlank = isBlankLine(line);
      if (!isBlank) readLine(parser, line, isOwned);

      const next =
        (owned: boolean): State =>
        (code) => {
          const state = goOn(code);
          isOwned = owned;
          start = this.now();
          return state;
        };
      if (isBlank) return next(true)(code);
      const original = effects.check(continuation, next(false), end);
      const formula = openFormulas.get(parser);
      return (formula ? effects.check(ownedLine(formula), next(true), original) : original)(code);
    };

    const done: State = (code) => {
      openFormulas.delete(parser);
      inInlineFormula.delete(parser);
      return ok(code);
    };
    return content.tokenize.call(this, { ...effects, check }, done, nok);
  },
};

export const paragraphSyntax: Syntax = { flow: { null: paragraph } };
