import { factorySpace } from 'micromark-factory-space';
import { subtokenize } from 'micromark-util-subtokenize';
import type {
  Code,
  Construct,
  Event,
  ParseContext,
  State,
  Token,
  TokenizeContext,
  TokenType,
} from 'micromark-util-types';
import {
  indentOf,
  nonLazyLine,
  peekLine,
  restOfLine,
  take,
  takeLineEnding,
} from '../../extension/plain.js';
import { CloseFinder, Line, type TagMatch } from './close-finder.js';

/** Each level reads its content once more. Deeper tags are left to the HTML parser. */
const maxLevels = 5;
const levels = new WeakMap<ParseContext, number>();

/** The line that is being read, and how much of it has been taken. */
interface Cursor {
  line: Line;
  at: number;
}

/** Parses the content at once, so that its definitions are known to the text before it too. */
function parseContent(events: Event[], { parser }: TokenizeContext): Event[] {
  const { lazy } = parser;
  const level = levels.get(parser) ?? 0;
  // Which lines are lazy inside the tag says nothing about the blocks around it.
  parser.lazy = {};
  levels.set(parser, level + 1);
  subtokenize(events);
  levels.set(parser, level);
  parser.lazy = lazy;
  return events;
}

/** From an open tag to its close tag, or else to the end of the enclosing block. */
function element(cursor: Cursor, open: TagMatch, indent: number): Construct {
  return {
    partial: true,
    resolve: parseContent,
    tokenize(effects, ok) {
      const finder = new CloseFinder(open.name);
      let previous: Token | undefined;

      function token(type: TokenType, end: number, next: State): State {
        return (code) => {
          effects.enter(type);
          const size = end - cursor.at;
          cursor.at = end;
          return take(effects, size, (code) => (effects.exit(type), next(code)))(code);
        };
      }

      function enterChunk(): void {
        const chunk = effects.enter('chunkDocument', { contentType: 'document', previous });
        if (previous) previous.next = chunk;
        previous = chunk;
      }

      function afterOpen(code: Code): State | undefined {
        if (open.kind === 'self-closing') return end(code);
        const start = skipSpace(cursor);
        if (start > cursor.at) return token('whitespace', start, afterOpen)(code);
        if (start < cursor.line.text.length) return content(code);
        return code === null
          ? end(code)
          : effects.check(nonLazyLine, takeLineEnding(effects, lineStart), end)(code);
      }

      function lineStart(code: Code): State | undefined {
        const read = peekLine(effects, (text) => {
          Object.assign(cursor, { line: new Line(text), at: 0 });
          return content;
        });
        return (indent ? factorySpace(effects, read, 'linePrefix', indent + 1) : read)(code);
      }

      function content(code: Code): State | undefined {
        if (code === null) return end(code);
        const close = finder.find(cursor.line, cursor.at);
        const stop = close?.start ?? cursor.line.text.length;
        const closeTag = close && token('customTagEnd', close.end, end);
        if (closeTag && skipSpace(cursor) === stop) {
          return (stop > cursor.at ? token('whitespace', stop, closeTag) : closeTag)(code);
        }

        const size = stop - cursor.at;
        cursor.at = stop;
        const leave =
          (next: State): State =>
          (code) => (effects.exit('chunkDocument'), next(code));
        const goOn: State = (code) => {
          effects.consume(code);
          effects.exit('chunkDocument');
          return lineStart;
        };
        // A chunk cannot be empty, which a blank last line would make it.
        if (size === 0)
          return effects.check(nonLazyLine, (code) => (enterChunk(), goOn(code)), end)(code);

        enterChunk();
        return take(effects, size, (code) => {
          if (closeTag || code === null) return leave(closeTag ?? end)(code);
          return effects.check(nonLazyLine, goOn, leave(end))(code);
        })(code);
      }

      function end(code: Code): State | undefined {
        effects.exit('customTag');
        return ok(code);
      }

      return (code) => {
        effects.enter('customTag');
        return token('customTagStart', open.end, afterOpen)(code);
      };
    },
  };
}

function skipSpace({ line: { text }, at }: Cursor): number {
  while (text[at] === ' ') at++;
  return at;
}

function nextTag(cursor: Cursor, names: Set<string>): TagMatch | undefined {
  const start = skipSpace(cursor);
  const tag = cursor.line.tags[cursor.line.firstTagFrom(start)];
  return tag?.start === start && names.has(tag.name) ? tag : undefined;
}

/** Whether the tags at the start of a line are the first words of a sentence that goes on. */
function startsSentence(line: Line, names: Set<string>): boolean {
  const cursor = { line, at: 0 };
  let last: TagMatch | undefined;
  for (let tag; (tag = nextTag(cursor, names)); cursor.at = last.end) {
    last = tag.kind === 'open' ? new CloseFinder(tag.name).find(line, tag.end) : tag;
    if (!last || tag.kind === 'close') return false;
  }
  const rest = line.text.slice(cursor.at);
  // An answer follows its `</think>` directly; a sentence goes on with a space or a comma.
  return rest.trim() !== '' && (last?.kind === 'self-closing' || /^[ .,:;!?'’)、，。]/.test(rest));
}

/** Registered tags at the start of a line, with blocks of markdown inside. */
export function customBlock(names: Set<string>): Construct {
  return {
    name: 'customBlock',
    concrete: true,
    tokenize(effects, ok, nok) {
      const indent = indentOf(this);
      let cursor: Cursor;

      const between: State = (code) => {
        const tag = nextTag(cursor, names);
        if (!tag) return restOfLine(this, effects, ok)(code);
        const next =
          tag.kind === 'close'
            ? strayClose(tag)
            : effects.attempt(element(cursor, tag, indent), between);
        cursor.at = tag.start;
        return factorySpace(effects, next, 'whitespace')(code);
      };

      // As an HTML block it would take the lines after it along, and leave their markdown raw.
      function strayClose(tag: TagMatch): State {
        return (code) => {
          effects.enter('htmlFlow');
          effects.enter('htmlFlowData');
          cursor.at = tag.end;
          return take(effects, tag.end - tag.start, (code) => {
            effects.exit('htmlFlowData');
            effects.exit('htmlFlow');
            return between(code);
          })(code);
        };
      }

      if ((levels.get(this.parser) ?? 0) >= maxLevels) return nok;
      return peekLine(effects, (text) => {
        cursor = { line: new Line(text), at: 0 };
        const tag = nextTag(cursor, names);
        if (!tag || startsSentence(cursor.line, names)) return nok;
        return this.interrupt ? (tag.kind === 'close' ? nok : ok) : between;
      });
    },
  };
}
