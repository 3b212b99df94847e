import type { Extension as MdastExtension } from 'mdast-util-from-markdown';
import type { Construct, Extension, State, TokenizeContext } from 'micromark-util-types';
import type { Refuse } from './refuse.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    overNested: 'overNested';
  }
}

/** On any line, each open container leaves one of these tokens. */
const containerToken =
  /^(blockQuotePrefix|listItemPrefix|listItemIndent|gfmFootnoteDefinition(Indent|Label))$/;

const containerStart = />|(?:[*+-]|\d{1,9}[.)])(?![^ \t\n])|\[\^[^\s\]]+\]:/y;

/** Whether some line starts with enough markers and indentation. A tab can be two levels. */
export function mayBeTooNested(text: string, limit: number): boolean {
  if (text.length < limit / 2) return false;
  const prefix = `^(?:[ \\t>*+\\-\\d.)]|\\[\\^[^\\s\\]]{1,999}\\]:){${Math.floor(limit / 2)}}`;
  return new RegExp(prefix, 'm').test(text);
}

function depthOnLine({ events }: TokenizeContext): number {
  let depth = 0;
  for (let index = events.length; index-- && events[index][1].type !== 'chunkFlow';) {
    if (events[index][0] === 'enter' && containerToken.test(events[index][1].type)) depth++;
  }
  return depth;
}

/** Where one more container would be too many, takes the rest of the line as plain text. */
export function limitNesting(text: string, limit: number, refuse: Refuse): Extension {
  const construct: Construct = {
    tokenize(effects, ok, nok) {
      const start = this.now();
      containerStart.lastIndex = start.offset;
      if (start.column < limit / 2 || !containerStart.test(text)) return nok;
      if (depthOnLine(this) < limit) return nok;

      const rest: State = (code) => {
        if (code !== null && code > -3) {
          effects.consume(code);
          return rest;
        }
        effects.exit('data');
        effects.exit('overNested');
        refuse('nesting', start);
        return ok(code);
      };
      effects.enter('overNested');
      effects.enter('data');
      return rest;
    },
    continuation: { tokenize: (_effects, _ok, nok) => nok },
    exit() {},
  };
  const starts = [...'>*+-[0123456789'].map((char) => [char.charCodeAt(0), construct]);
  return { document: Object.fromEntries(starts) };
}

export const overNestedFromMarkdown: MdastExtension = {
  enter: {
    overNested(token) {
      this.enter({ type: 'paragraph', children: [] }, token);
    },
  },
  exit: {
    overNested(token) {
      this.exit(token);
    },
  },
};
