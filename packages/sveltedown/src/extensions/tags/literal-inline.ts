import { markdownLineEnding } from 'micromark-util-character';
import type { Code, Construct, State, TokenizeContext } from 'micromark-util-types';
import { characterOf, takeLineEnding } from '../../extension/plain.js';
import { tagAt } from './close-finder.js';
import { customInline } from './custom-inline.js';
import type { Definitions } from './definition.js';

/** Matches `text`, in any letter case. */
function exactly(text: string): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let index = 0;
      effects.enter('data');
      return function next(code): State | undefined {
        if (index === text.length) return ok(code);
        if (characterOf(code).toLowerCase() !== text[index++]) return nok(code);
        effects.consume(code);
        return next;
      };
    },
  };
}

/** The close tags that the rest of a paragraph lacks, so that it is searched only once for each. */
const missing = new WeakMap<TokenizeContext, Set<string>>();

/** Matches after the tag in "use <tool_call> for it": a sentence goes on, and nothing closes it. */
function restOfSentence(closeTag: string): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const lacks = missing.get(this) ?? new Set();
      missing.set(this, lacks);
      let count = 0;
      let last = '';
      effects.enter('data');

      return function next(code): State | undefined {
        if (count === 2 && !/^(?:[.,;:!?)]| [^{["<])/.test(last)) return nok(code);
        if (last === closeTag) return nok(code);
        if (code === null && count < 2) return (/[.,;:!?)]/.test(last) ? ok : nok)(code);
        if (code === null) lacks.add(closeTag);
        if (count >= 2 && lacks.has(closeTag)) return ok(code);
        last = (last + characterOf(code).toLowerCase()).slice(-closeTag.length);
        count++;
        effects.consume(code);
        return next;
      };
    },
  };
}

/** A literal tag within a paragraph, and its body up to the close tag or the paragraph's end. */
export function literalInline(definitions: Definitions): Construct {
  const literals = new Map([...definitions].filter(([, { literal }]) => literal));
  const openTag = { partial: true, tokenize: customInline(literals).tokenize };

  return {
    name: 'literalInline',
    tokenize(effects, ok, nok) {
      let closeTag: Construct;
      const unlessAtEnd =
        (end: State, next: State): State =>
        (code) =>
          (code === null
            ? end
            : characterOf(code) === '<'
              ? effects.check(closeTag, end, next)
              : next)(code);

      const afterTag: State = (code) => {
        const typed = this.sliceSerialize(this.events.at(-1)![1]);
        const tag = tagAt(typed, 0);
        if (tag?.kind !== 'open') return ok(code);
        closeTag = exactly(`</${tag.name}>`);
        const start = unlessAtEnd(ok, enterBody);
        const isBare = typed.length === tag.name.length + 2;
        return (isBare ? effects.check(restOfSentence(`</${tag.name}>`), ok, start) : start)(code);
      };

      function enterBody(code: Code): State | undefined {
        effects.enter('literalBody');
        return lineStart(code);
      }

      function lineStart(code: Code): State | undefined {
        if (markdownLineEnding(code)) {
          return takeLineEnding(effects, unlessAtEnd(exitBody, lineStart))(code);
        }
        effects.enter('literalText');
        return inLine(code);
      }

      function inLine(code: Code): State | undefined {
        if (markdownLineEnding(code)) return exitText(lineStart)(code);
        effects.consume(code);
        return afterCharacter;
      }

      function exitText(next: State): State {
        return (code) => {
          effects.exit('literalText');
          return next(code);
        };
      }

      function exitBody(code: Code): State | undefined {
        effects.exit('literalBody');
        return ok(code);
      }

      const afterCharacter = unlessAtEnd(exitText(exitBody), inLine);
      return effects.attempt(openTag, afterTag, nok);
    },
  };
}
