import { diffMark, readNotation, type Mark } from './notation.js';

/** Past this many lines, code is drawn plain and unnumbered. */
export const maxLines = 10_000;

/** What a line of code shows, given the lines before it. */
export interface LineReading {
  /** The line without its notation. */
  text: string;
  /** Whether the line holds nothing but a notation. */
  hidden: boolean;
  /** Its place among the lines that are shown, from 1. */
  number: number;
  mark?: Mark;
  /** A notation's mark, and how many more lines it takes after this one. */
  carried?: { mark: Mark; count: number };
}

interface Place {
  index: number;
  previous?: LineReading;
  isDiff: boolean;
  /** Whether the line may still grow. */
  isArriving?: boolean;
}

export function readLine(source: string, place: Place): LineReading {
  const { index, previous, isDiff, isArriving = false } = place;
  const isPlain = index >= maxLines;
  const notation = isPlain ? undefined : readNotation(source, isArriving);
  const text = notation?.text ?? source;
  const hidden = notation !== undefined && !text;

  const active = notation?.mark
    ? { mark: notation.mark, count: notation.count }
    : previous?.carried;
  const left = (active?.count ?? 0) - (hidden ? 0 : 1);
  const ofDiff = isDiff ? diffMark(text, previous?.text) : undefined;
  return {
    text,
    hidden,
    number: (previous?.number ?? 0) + (hidden ? 0 : 1),
    mark: isPlain ? undefined : (active?.mark ?? ofDiff),
    carried: active && left > 0 ? { mark: active.mark, count: left } : undefined,
  };
}
