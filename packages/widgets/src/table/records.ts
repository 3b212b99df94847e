// Splits delimited text into records, and finds the header among them.

import { dsvFormat } from 'd3-dsv';
import { readDate } from './dates.js';
import { readQuantity } from './numbers.js';

const delimiters = ['\t', ';', '|', ','];

const isRule = (cells: string[]) => cells.every((cell) => /^(?::?[-=]+:?)?$/.test(cell.trim()));

/** A model may wrap the table in a fence of its own. */
const isFenceLine = (cells: string[]) =>
  cells.length === 1 && /^(?:```|~~~)[`~]*\w*$/.test(cells[0].trim());

/** The records that hold something, untrimmed, or nothing if `text` ends inside a quoted cell. */
export function parse(text: string, delimiter: string): string[][] | undefined {
  let unclosed = false;
  // d3-dsv wants the quotes at a cell's very edges. People leave spaces, or write `"Big" Apple`.
  const quoted = new RegExp(
    `(^|[${delimiter}\\n]) *"([^"]*(?:""[^"]*)*)("?)([^${delimiter}\\n]*)`,
    'g',
  );
  const strict = text.replace(quoted, (_, lead, inside, closer, rest: string) => {
    if (!closer) unclosed = true;
    const cell = rest.trim() ? `""${inside}""${rest.replaceAll('"', '""')}` : inside;
    return `${lead}"${cell}"`;
  });
  if (unclosed) return undefined;
  return dsvFormat(delimiter).parseRows(strict, (cells) => {
    if (isRule(cells) || isFenceLine(cells)) return null;
    return delimiter === '|' ? withEscapedBars(cells) : cells;
  });
}

/** Markdown writes a bar in a cell as `\|`. */
function withEscapedBars(cells: string[]): string[] {
  const whole: string[] = [];
  for (const cell of cells) {
    const isEscaped = whole.at(-1)?.endsWith('\\') && cell;
    whole.push(isEscaped ? `${whole.pop()!.slice(0, -1)}|${cell}` : cell);
  }
  return whole;
}

/** The number of cells, without the empty ones at the end. */
export const widthOf = (cells: string[]) => cells.findLastIndex((cell) => cell.trim()) + 1;

const asNumber = (cell: string) => readQuantity(cell.trim(), 'point');
const isYear = (cell: string) => /^\W*(?:19|20)\d\d\b/.test(cell);
const isName = (cell: string) => isYear(cell) || !asNumber(cell);

/** A title, a comment, or a line that groups the columns, as a pivot table's `Column Labels`. */
function isAboveHeader(cells: string[], next: string[] = [], third: string[] = []): boolean {
  const width = widthOf(cells);
  if (width < 2) return true;
  if (/^#\s*\p{L}/u.test(cells[0].trim())) return cells.length !== next.length;
  const hasGaps = next.some((cell, at) => at > 0 && cell.trim() && !cells[at]?.trim());
  return hasGaps && next.length === third.length && next.every(isName) && !third.every(isName);
}

export const findHeader = (records: string[][]) =>
  records.findIndex((cells, at) => !isAboveHeader(cells, records[at + 1], records[at + 2]));

const isPlain = (cell: string) => !isName(cell) && !/\p{L}/u.test(cell);
/** A year, a date or the name of a month. */
const isTime = (cell: string) =>
  isYear(cell) || [cell, `${cell} 2000`].some((text) => readDate(text, 'dmy') !== undefined);

/** Whether the first record is a row already. Years and hours may well be names of columns. */
export function lacksHeader([first, ...rest]: string[]): boolean {
  if (rest.length === 0) return isPlain(first);
  if (!first || !rest.every(isPlain)) return false;
  const hasMoney = rest.some((cell) => /\p{Sc}/u.test(cell));
  // A calendar has its month in the corner, and the days after it.
  const isCalendar = rest.length > 2 && rest.every((cell, at) => +cell === +rest[0] + at);
  return rest.length === 1 || isPlain(first) || hasMoney || (isTime(first) && !isCalendar);
}

/** Whether a header may be a row after all. Numbers that name columns mostly rise. */
export function mayBeRow([first, ...rest]: string[]): boolean {
  if (!first || !rest.every(isPlain)) return false;
  const values = rest.map((cell) => asNumber(cell)!.value);
  return values.some((value, at) => value <= values[at - 1]);
}

/** Names for the columns of a table that has no header. */
export const unnamed = (cells: string[]) => cells.map((_, at) => `Column ${at + 1}`);

/** The delimiter that gives the most lines of the header's width. */
export function findDelimiter(lines: string[]): string | undefined {
  let best: { delimiter?: string; score: number } = { score: 0 };
  for (const delimiter of delimiters) {
    // Each line by itself, so that a sample may end inside a quoted cell.
    const records = lines.flatMap((line) => parse(line, delimiter) ?? []);
    const at = findHeader(records);
    if (at < 0) continue;
    // A lone column of `1,5` or `1,200 kg` is not two columns under a title.
    const line = records[at].join(delimiter);
    if (at > 0 && (!/\p{L}/u.test(line) || asNumber(line) || readQuantity(line, 'comma'))) continue;
    const score = records.slice(at).filter(({ length }) => length === records[at].length).length;
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}
