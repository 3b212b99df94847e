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
} from 'micromark-util-types';
import {
  endsLine,
  indentOf,
  nonLazyLine,
  peekLine,
  restOfLine,
  take,
  takeLineEnding,
} from '../../extension/plain.js';
import { CloseFinder, isBareFence, Line, tagAt, type TagMatch } from './close-finder.js';
import { skipSpace, startLine, takeToken, type Cursor } from './cursor.js';
import type { Definitions, TagDefinition } from './definition.js';
import { literalElement } from './literal-block.js';

/** Each level reads its content once more. Deeper tags are left as HTML. */
const maxLevels = 5;
const levels = new WeakMap<ParseContext, number>();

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

/**
 * Matches a line that a fence's closer follows. It is not partial, and so not concrete as the tag
 * is: a list or a quote may start on the line that it looks at.
 */
const beforeFenceEnd: Construct = {
  tokenize(effects, ok, nok) {
    const nextLine = peekLine(effects, (line) => (isBareFence(line) ? ok : nok));
    effects.enter('data');
    return function skip(code): State | undefined {
      if (code === null) return nok(code);
      if (endsLine(code)) return effects.attempt(nonLazyLine, nextLine, nok)(code);
      effects.consume(code);
      return skip;
    };
  },
};

/** From an open tag to its close tag, or else to the end of the enclosing block. */
function element(cursor: Cursor, open: TagMatch, tag: TagDefinition, indent: number): Construct {
  return {
    partial: true,
    resolve: parseContent,
    tokenize(effects, ok) {
      const isOutermost = !levels.get(this.parser);
      const finder = new CloseFinder(open.name, tag.startsOpen && isOutermost);
      let previous: Token | undefined;

      const token = takeToken.bind(undefined, effects, cursor);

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
        const read = startLine(effects, cursor, content);
        return (indent ? factorySpace(effects, read, 'linePrefix', indent + 1) : read)(code);
      }

      function content(code: Code): State | undefined {
        if (code === null) return end(code);
        const close = finder.find(cursor.line, cursor.at);
        if (!close?.mayBeCode) return contentUpTo(close, code);
        const asCode: State = (code) => contentUpTo(undefined, code);
        return effects.check(beforeFenceEnd, asCode, (code) => contentUpTo(close, code))(code);
      }

      function contentUpTo(close: TagMatch | undefined, code: Code): State | undefined {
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
        effects.enter('customTag', { tag });
        return token('customTagStart', open.end, afterOpen)(code);
      };
    },
  };
}

function nextTag(cursor: Cursor, definitions: Definitions): TagMatch | undefined {
  const tag = tagAt(cursor.line.text, skipSpace(cursor));
  return tag && definitions.has(tag.name) ? tag : undefined;
}

/** Whether the tags at the start of a line are the first words of a sentence that goes on. */
function startsSentence(line: Line, definitions: Definitions): boolean {
  const cursor = { line, at: 0 };
  let last: TagMatch | undefined;
  for (let tag; (tag = nextTag(cursor, definitions)); cursor.at = last.end) {
    if (definitions.get(tag.name)!.literal && tag.kind === 'open') return false;
    last = tag.kind === 'open' ? new CloseFinder(tag.name).find(line, tag.end) : tag;
    if (!last || tag.kind === 'close') return false;
  }
  const rest = line.text.slice(cursor.at);
  // An answer follows its `</think>` directly; a sentence goes on with a space or a comma.
  return rest.trim() !== '' && (last?.kind === 'self-closing' || /^[ .,:;!?'’)、，。]/.test(rest));
}

/** Registered tags at the start of a line, with blocks of markdown inside. */
export function customBlock(definitions: Definitions): Construct {
  return {
    name: 'customBlock',
    concrete: true,
    tokenize(effects, ok, nok) {
      const indent = indentOf(this);
      let cursor: Cursor;

      const between: State = (code) => {
        const tag = nextTag(cursor, definitions);
        if (!tag) return restOfLine(this, effects, ok)(code);
        const definition = definitions.get(tag.name)!;
        const whole = (definition.literal ? literalElement : element)(
          cursor,
          tag,
          definition,
          indent,
        );
        const next = tag.kind === 'close' ? strayClose(tag) : effects.attempt(whole, between);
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
        const tag = nextTag(cursor, definitions);
        if (!tag || startsSentence(cursor.line, definitions)) return nok;
        return this.interrupt ? (tag.kind === 'close' ? nok : ok) : between;
      });
    },
  };
}
