import { asciiAlphanumeric, markdownLineEnding } from 'micromark-util-character';
import type { Code, Construct, Extension as Syntax, State } from 'micromark-util-types';
import { characterOf, codeOf, takeLineEnding } from '../../extension/plain.js';
import { closers, isInText, type Opener } from './delimiters.js';
import { isAllFormula } from './open-formula.js';
import { isFormula, opensAfterWord } from './prose.js';

export const [dollar, backslash, backtick] = [...'$\\`'].map(codeOf);

interface Settings {
  singleDollar: boolean;
  /** Keeps the formula to one line, and is given its TeX. */
  onLine?: (tex: string) => void;
}

/**
 * A formula within text. The search for its closer gives up at the next opener of the same kind,
 * so that no character is read more than a few times, however many openers there are.
 */
export function inlineFormula({ singleDollar, onLine }: Settings): Construct {
  return {
    name: 'inlineFormula',
    partial: Boolean(onLine),
    tokenize(effects, ok, nok) {
      const before = this.previous;
      const followsToken = this.events.at(-1)?.[1].type !== 'data';
      let opener: Opener;
      let tex = '';

      /** Emphasis that is open around it would find no closer inside it. */
      const isEmphasized = () =>
        this.events.filter(([, { type }]) => type === 'attentionSequence').length % 4 !== 0;
      const mayLackCloser = () => !onLine && isAllFormula(opener, tex) && !isEmphasized();

      function start(code: Code): State | undefined {
        if (code === dollar && before === dollar && !followsToken) return nok(code);
        effects.enter('inlineFormula');
        effects.enter('formulaText');
        effects.consume(code);
        return code === dollar ? afterDollar : afterBackslash;
      }

      function afterDollar(code: Code): State | undefined {
        if (code === dollar) return open('$$', code);
        if (code === backtick) return open('$`', code);
        opener = '$';
        const isInWord =
          asciiAlphanumeric(before) && !opensAfterWord(characterOf(before), characterOf(code));
        return singleDollar && !isInWord ? inside(code) : nok(code);
      }

      function afterBackslash(code: Code): State | undefined {
        const pair = `\\${characterOf(code)}`;
        return pair === '\\(' || pair === '\\[' ? open(pair, code) : nok(code);
      }

      function open(pair: Opener, code: Code): State {
        opener = pair;
        effects.consume(code);
        return (code) => (code === dollar ? nok : inside)(code);
      }

      function inside(code: Code): State | undefined {
        if (code === null) return mayLackCloser() ? done(code) : nok(code);
        // A backtick means that the closer, if any, belongs to a code span.
        if (code === backtick && opener !== '$`') return nok(code);
        if (markdownLineEnding(code)) {
          if (onLine) return nok(code);
          tex += '\n';
          effects.exit('formulaText');
          return takeLineEnding(effects, lineStart)(code);
        }
        effects.consume(code);
        if (code === dollar && opener === '$' && !isInText(tex)) return close;
        if (code === backtick) return afterBacktick;
        if (code === backslash || (code === dollar && opener === '$$')) return pairWith(code);
        tex += characterOf(code);
        return inside;
      }

      function afterBacktick(code: Code): State | undefined {
        if (code !== dollar) return nok(code);
        effects.consume(code);
        return close;
      }

      function lineStart(code: Code): State | undefined {
        if (code === null) return nok(code);
        if (markdownLineEnding(code)) return takeLineEnding(effects, lineStart)(code);
        effects.enter('formulaText');
        return inside(code);
      }

      function pairWith(first: Code): State {
        return (code) => {
          const pair = characterOf(first) + characterOf(code);
          if (pair === closers[opener]) {
            effects.consume(code);
            return close;
          }
          if (pair === opener) return nok(code);
          if (first === dollar || code === null || markdownLineEnding(code)) {
            tex += characterOf(first);
            return inside(code);
          }
          tex += pair;
          effects.consume(code);
          return inside;
        };
      }

      function close(code: Code): State | undefined {
        if (!isFormula(opener, tex, characterOf(before), characterOf(code))) return nok(code);
        onLine?.(tex);
        return done(code);
      }

      function done(code: Code): State | undefined {
        effects.exit('formulaText');
        effects.exit('inlineFormula');
        return ok(code);
      }

      return start;
    },
  };
}

export function inlineSyntax(singleDollar: boolean): Syntax {
  const formula = inlineFormula({ singleDollar });
  return { text: { [dollar]: formula, [backslash]: formula } };
}
