// A heading has one line, so a display formula that opens in it and goes on is a block after it.

import { headingAtx } from 'micromark-core-commonmark';
import type { Code, Construct, Extension as Syntax, State } from 'micromark-util-types';
import { codeOf, peekLine, runMasked, take, takeLineEnding } from '../../extension/plain.js';
import { blockFormula } from './block.js';
import { claimLines, openFormulas } from './containers.js';
import type { OpenFormula } from './open-formula.js';
import { findOpenFormula } from './paragraph.js';

/** Matches a line of `length` codes if the formula owns the next. */
function goesOn(formula: OpenFormula, length: number): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const judge = peekLine(effects, (line, isComplete) => {
        const isInside = line.trim() !== '' && !this.parser.lazy[this.now().line];
        return isInside && formula.owns(line, isComplete) ? ok : nok;
      });
      effects.enter('data');
      return take(effects, length, takeLineEnding(effects, judge));
    },
  };
}

/** A heading that ends after `length` codes. */
function shortHeading(length: number): Construct {
  return {
    ...headingAtx,
    tokenize(effects, ok, nok) {
      let left = length;
      function consume(code: Code): undefined {
        left--;
        effects.consume(code);
      }
      const counting = { ...effects, consume };
      return runMasked(headingAtx, this, [counting, ok, nok], (code) => (left > 0 ? code : null));
    },
  };
}

const headingWithFormula: Construct = {
  tokenize(effects, ok, nok) {
    if (this.interrupt) return nok;
    return peekLine(effects, (line, isComplete) => {
      if (!isComplete || !/^#{1,6} /.test(line)) return nok;
      const { formula, index } = findOpenFormula(line);
      if (!formula) return nok;
      formula.isAfterHeading = true;
      claimLines(this.parser, formula);

      const giveUp: State = (code) => {
        openFormulas.delete(this.parser);
        return nok(code);
      };
      const rest = effects.attempt(blockFormula, ok, giveUp);
      const both = effects.attempt(shortHeading(index), rest, giveUp);
      return effects.check(goesOn(formula, line.length), both, giveUp);
    });
  },
};

export const headingSyntax: Syntax = { flow: { [codeOf('#')]: headingWithFormula } };
