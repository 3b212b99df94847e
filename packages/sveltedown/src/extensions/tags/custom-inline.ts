import { markdownLineEnding } from 'micromark-util-character';
import type { Code, Construct, State } from 'micromark-util-types';
import { characterOf, takeLineEnding } from '../../extension/plain.js';
import type { Definitions } from './definition.js';

/** A registered tag within a paragraph. CommonMark's own rule has no room for `<tool_call>`. */
export function customInline(definitions: Definitions): Construct {
  return {
    name: 'customInline',
    add: 'after',
    tokenize(effects, ok, nok) {
      let name = '';
      let quote = '';
      let last = '';

      function start(code: Code): State {
        effects.enter('htmlText');
        effects.enter('htmlTextData');
        effects.consume(code);
        return inName;
      }

      function inName(code: Code): State | undefined {
        const character = characterOf(code);
        if (!/[\w-]/.test(character) && (name || character !== '/')) {
          const registered = definitions.has(name.replace('/', '').toLowerCase());
          return registered && /[\s/>]/.test(character) ? inside(code) : nok(code);
        }
        name += character;
        effects.consume(code);
        return inName;
      }

      function inside(code: Code): State | undefined {
        const character = characterOf(code);
        if (code === null || (character === '<' && !quote)) return nok(code);
        if (markdownLineEnding(code)) {
          effects.exit('htmlTextData');
          return takeLineEnding(effects, lineStart)(code);
        }
        effects.consume(code);
        if (quote) quote = character === quote ? '' : quote;
        else if (last === '=' && /["']/.test(character)) quote = character;
        else if (character === '>') {
          effects.exit('htmlTextData');
          effects.exit('htmlText');
          return ok;
        }
        if (character !== ' ') last = character;
        return inside;
      }

      function lineStart(code: Code): State | undefined {
        effects.enter('htmlTextData');
        return inside(code);
      }

      return start;
    },
  };
}
