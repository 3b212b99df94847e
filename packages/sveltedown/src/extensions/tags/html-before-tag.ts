import { htmlFlow } from 'micromark-core-commonmark';
import type { Code, Construct, State } from 'micromark-util-types';
import {
  endsLine,
  nonLazyLine,
  peekLine,
  runMasked,
  take,
  takeLineEnding,
} from '../../extension/plain.js';
import { tagAt } from './close-finder.js';
import type { Definitions } from './definition.js';

/** Matches a line that starts a block of HTML. */
const htmlStart: Construct = {
  partial: true,
  tokenize(...given) {
    return runMasked(htmlFlow, this, given, (code) => (endsLine(code) ? null : code));
  },
};

/** These run to an end of their own, and what is in them is no markup. */
const verbatim = /^<(?:[!?]|(?:pre|script|style|textarea)(?![\w-]))/i;

/**
 * A block of HTML that ends before a line which starts with a registered tag. CommonMark's runs to
 * a blank line, so an unknown `<response>` would hide the `<think>` under it.
 */
export function htmlBeforeTag(definitions: Definitions): Construct {
  function startsWithTag(line: string): boolean {
    const tag = tagAt(line.replace(/^ {1,3}/, ''), 0);
    return tag !== undefined && definitions.has(tag.name);
  }

  const endsBlock: Construct = {
    partial: true,
    tokenize(effects, ok, nok) {
      const nextLine = peekLine(effects, (line) =>
        !line.trim() || startsWithTag(line) ? ok : nok,
      );
      return effects.attempt(nonLazyLine, nextLine, ok);
    },
  };

  return {
    name: 'htmlBeforeTag',
    concrete: true,
    resolveTo: htmlFlow.resolveTo,
    tokenize(effects, ok, nok) {
      if (this.interrupt) return nok;

      function readLine(line: string): State {
        effects.enter('htmlFlowData');
        return take(effects, line.length, lineEnd);
      }

      function lineEnd(code: Code): State | undefined {
        effects.exit('htmlFlowData');
        if (code === null) return end(code);
        const goOn = takeLineEnding(effects, peekLine(effects, readLine));
        return effects.check(endsBlock, end, goOn)(code);
      }

      function end(code: Code): State | undefined {
        effects.exit('htmlFlow');
        return ok(code);
      }

      const first = peekLine(effects, (line) => {
        if (verbatim.test(line)) return nok;
        effects.enter('htmlFlow');
        return readLine(line);
      });
      return effects.check(htmlStart, first, nok);
    },
  };
}
