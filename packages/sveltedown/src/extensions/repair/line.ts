// How a line starts, as far as lists care. Columns count from the line's start or its last `>`.

import type { Construct, Effects, State, Token, TokenizeContext } from 'micromark-util-types';
import { peekWhile } from './constructs.js';

/** Spaces that markdown takes for text, and that some models indent with. */
export const wideSpaces = '\u00a0\u2002\u2003\u2009\u202f\u3000';

export interface Line {
  /** The column that the enclosing items have taken the line up to. */
  column: number;
  /** The spaces from there on, wide ones too. */
  spaces: string;
  /** The first characters after those. */
  start: string;
}

/** Enough for any marker or fence. */
const startSize = 64;

export const isSpace = (character: string) => character === ' ' || wideSpaces.includes(character);

/** An em space counts as a tab does, so that one is enough to go under any number. */
export const widthOf = (text: string) =>
  text.replace(/[\u2003\u3000]/g, '    ').replaceAll('\u2002', '  ').length;

const listPrefix = /^(linePrefix|listItemIndent|listItemPrefix)$/;
const endColumns = new WeakMap<Token, number>();

function endColumn(context: TokenizeContext, before: number): number {
  const index = context.events.findLastIndex(
    ([kind, { type, _container }], index) =>
      index < before &&
      kind === 'exit' &&
      !_container &&
      !/^listItem(Value|Marker|PrefixWhitespace)$/.test(type),
  );
  const token = context.events[index]?.[1];
  if (!token || !listPrefix.test(token.type)) return 0;
  if (!endColumns.has(token)) {
    const width = widthOf(context.sliceSerialize(token, true));
    endColumns.set(token, endColumn(context, index) + width);
  }
  return endColumns.get(token)!;
}

export const columnOf = (context: TokenizeContext) => endColumn(context, Infinity);

export function peekLineStart(
  context: TokenizeContext,
  effects: Effects,
  next: (line: Line) => State,
): State {
  const column = columnOf(context);
  let count = 0;
  const wants = (character: string) => (count === 0 && isSpace(character)) || ++count <= startSize;
  return peekWhile(effects, wants, (text) => {
    const indent = text.length - Math.min(count, startSize);
    return next({ column, spaces: text.slice(0, indent), start: text.slice(indent) });
  });
}

/** The block that the line before left open, such as a paragraph or a fence. */
export function openBlock({ events }: TokenizeContext): Construct | undefined {
  return events.findLast(([, { type }]) => type === 'chunkFlow')?.[1]._tokenizer?.currentConstruct;
}
