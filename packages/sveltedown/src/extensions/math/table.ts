import type { Code, Construct, Extension as Syntax, TokenizeContext } from 'micromark-util-types';
import { borrow, codeOf, endsLine, runMasked } from '../../extension/plain.js';
import { backslash, dollar, inlineFormula } from './inline.js';
import { leavesFormulaOpen } from './paragraph.js';
import { spansCells } from './prose.js';

const [bar, letter] = [...'|x'].map(codeOf);

const gfmTable = (context: TokenizeContext) =>
  borrow(context, context.parser.constructs.flow.null, 'table');

/** GFM's table, except that it does not see the bars inside a formula. */
export function tableSyntax(singleDollar: boolean): Syntax {
  const table: Construct = {
    resolveAll: (events, context) => gfmTable(context)!.resolveAll!(events, context),

    tokenize(effects, ok, nok) {
      const original = gfmTable(this);
      if (!original) return nok;

      const start = this.now();
      let formulaEnd = 0;
      let escaped = -1;
      let hasOpener = false;
      const offset = () => this.now().offset;
      const mask = (code: Code) => (code === bar && offset() < formulaEnd ? letter : code);
      const onLine = (tex: string) => {
        if (!spansCells(tex)) formulaEnd = offset();
      };

      return runMasked(original, this, [effects, ok, nok], mask, (code, resume) => {
        // Reading on would let a list start on the next line, before the formula can claim it.
        if (hasOpener && endsLine(code) && this.now().line === start.line) {
          if (leavesFormulaOpen(this.sliceSerialize({ start, end: this.now() }))) return nok;
        }
        if (code !== dollar && code !== backslash) return;
        hasOpener = true;
        const here = offset();
        if (here < formulaEnd || here === escaped) return;
        if (code === backslash) escaped = here + 1;
        return effects.check(inlineFormula({ singleDollar, onLine }), resume, resume);
      });
    },
  };
  return { disable: { null: ['table'] }, flow: { null: table } };
}
