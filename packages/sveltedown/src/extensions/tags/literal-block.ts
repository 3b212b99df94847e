import type { Code, Construct, State } from 'micromark-util-types';
import { nonLazyLine, takeLineEnding } from '../../extension/plain.js';
import type { TagMatch } from './close-finder.js';
import { startLine, takeToken, type Cursor } from './cursor.js';
import type { TagDefinition } from './definition.js';

/** From an open tag to the first close tag, whatever stands between, or to the end of the block. */
export function literalElement(cursor: Cursor, open: TagMatch, tag: TagDefinition): Construct {
  return {
    partial: true,
    tokenize(effects, ok) {
      const closeTag = new RegExp(`</${open.name}>`, 'gi');
      let isInBody = false;

      function enterBody(): void {
        if (!isInBody) effects.enter('literalBody');
        isInBody = true;
      }

      function exitBody(next: State): State {
        return (code) => {
          if (isInBody) effects.exit('literalBody');
          return next(code);
        };
      }

      function body(code: Code): State | undefined {
        closeTag.lastIndex = cursor.at;
        const close = closeTag.exec(cursor.line.text);
        const stop = close?.index ?? cursor.line.text.length;
        const next = close
          ? exitBody(takeToken(effects, cursor, 'customTagEnd', closeTag.lastIndex, end))
          : lineEnd;
        if (stop === cursor.at) return next(code);
        enterBody();
        return takeToken(effects, cursor, 'literalText', stop, next)(code);
      }

      function lineEnd(code: Code): State | undefined {
        const leave = exitBody(end);
        return (code === null ? leave : effects.check(nonLazyLine, nextLine, leave))(code);
      }

      function nextLine(code: Code): State | undefined {
        enterBody();
        return takeLineEnding(effects, startLine(effects, cursor, body))(code);
      }

      function end(code: Code): State | undefined {
        effects.exit('customTag');
        return ok(code);
      }

      return (code) => {
        effects.enter('customTag', { tag });
        const next = open.kind === 'self-closing' ? end : body;
        return takeToken(effects, cursor, 'customTagStart', open.end, next)(code);
      };
    },
  };
}
