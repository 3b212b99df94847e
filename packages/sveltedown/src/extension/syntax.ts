import type { Extension as TreeBuilder } from 'mdast-util-from-markdown';
import { content } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import { markdownLineEnding } from 'micromark-util-character';
import type {
  Code,
  Construct,
  Effects,
  Extension as Syntax,
  State,
  TokenizeContext,
} from 'micromark-util-types';
import type {} from 'remark-parse';
import type { Processor } from 'unified';

/** Adds a micromark extension, and what makes mdast nodes of its tokens, from a remark plugin. */
export function addSyntax(processor: Processor, syntax: Syntax, builder?: TreeBuilder): void {
  const data = processor.data();
  (data.micromarkExtensions ??= []).push(syntax);
  if (builder) (data.fromMarkdownExtensions ??= []).push(builder);
}

export const codeOf = (character: string): number => character.charCodeAt(0);

export const endsLine = (code: Code): boolean => code === null || markdownLineEnding(code);

/** One character for each code, so that an index in a string of them counts codes. */
export function characterOf(code: Code): string {
  if (code === null) return '';
  return code >= 0 ? String.fromCharCode(code) : markdownLineEnding(code) ? '\n' : ' ';
}

/**
 * Reads the rest of the line without taking it, and goes on with the state that `next` gives. The
 * line `isComplete` if a line ending follows it.
 */
export function peekLine(
  effects: Effects,
  next: (line: string, isComplete: boolean) => State,
): State {
  let line = '';
  let isComplete = false;
  const reader: Construct = {
    partial: true,
    tokenize(effects, ok) {
      effects.enter('data');
      return function read(code): State | undefined {
        isComplete = code !== null;
        if (endsLine(code)) return ok(code);
        line += characterOf(code);
        effects.consume(code);
        return read;
      };
    },
  };
  return effects.check(reader, (code) => next(line, isComplete)(code));
}

/** Consumes `count` codes. */
export function take(effects: Effects, count: number, next: State): State {
  return function step(code) {
    if (count-- <= 0) return next(code);
    effects.consume(code);
    return step;
  };
}

export function takeLineEnding(effects: Effects, next: State): State {
  return (code) => {
    effects.enter('lineEnding');
    effects.consume(code);
    effects.exit('lineEnding');
    return next;
  };
}

/** Matches a line ending after which the enclosing quotes and list items go on. */
export const nonLazyLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return takeLineEnding(effects, (code) => (this.parser.lazy[this.now().line] ? nok : ok)(code));
  },
};

/** Ends a block that may have text after it on its last line. That text starts a new block. */
export function restOfLine(context: TokenizeContext, effects: Effects, ok: State): State {
  const block = effects.attempt(context.parser.constructs.flow, ok, effects.attempt(content, ok));
  return factorySpace(effects, (code) => (endsLine(code) ? ok : block)(code), 'whitespace');
}

/** How far the block that starts here is indented. */
export function indentOf({ events }: TokenizeContext): number {
  const [, token, context] = events.at(-1) ?? [];
  return token?.type === 'linePrefix' ? context!.sliceSerialize(token, true).length : 0;
}
