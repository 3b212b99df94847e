import type { Construct, Extension } from 'micromark-util-types';
import { takePlainLine } from './plain-line.js';
import type { Refuse } from './refuse.js';

/** A row of `limit` cells has one bar more than that. */
const tooManyBars = (limit: number) => `(?:[^|\\n]*\\|){${Math.floor(limit) + 2}}`;

export function mayBeTooWide(text: string, limit: number): boolean {
  return (
    text.length > limit &&
    text.includes('|') &&
    new RegExp(`^${tooManyBars(limit)}`, 'm').test(text)
  );
}

/** Takes a line that could be too wide a row as plain text, before it can start or join a table. */
export function limitColumns(text: string, limit: number, refuse: Refuse): Extension {
  const row = new RegExp(tooManyBars(limit), 'y');
  const construct: Construct = {
    tokenize(effects, ok, nok) {
      const start = this.now();
      row.lastIndex = start.offset;
      if (!row.test(text)) return nok;
      refuse('columns', start);
      return takePlainLine(effects, ok);
    },
  };
  return { flow: { null: construct } };
}
