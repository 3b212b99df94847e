import type { Effects, State, TokenType } from 'micromark-util-types';
import { peekLine, take } from '../../extension/plain.js';
import { Line } from './close-finder.js';

/** The line that is being read, and how much of it has been taken. */
export interface Cursor {
  line: Line;
  at: number;
}

/** Takes the line up to `end` as one token. */
export function takeToken(
  effects: Effects,
  cursor: Cursor,
  type: TokenType,
  end: number,
  next: State,
): State {
  return (code) => {
    effects.enter(type);
    const size = end - cursor.at;
    cursor.at = end;
    return take(effects, size, (code) => {
      effects.exit(type);
      return next(code);
    })(code);
  };
}

/** Puts the cursor at the start of the line that begins here. */
export function startLine(effects: Effects, cursor: Cursor, next: State): State {
  return peekLine(effects, (text) => {
    Object.assign(cursor, { line: new Line(text), at: 0 });
    return next;
  });
}

export function skipSpace({ line: { text }, at }: Cursor): number {
  while (text[at] === ' ') at++;
  return at;
}
