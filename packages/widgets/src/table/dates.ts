export type DateOrder = 'dmy' | 'mdy';

export const day = 86_400_000;

/** What a date can be given in, from the finest. */
export const dateUnits = ['time', 'day', 'month', 'quarter', 'year'] as const;
export type DateUnit = (typeof dateUnits)[number];

/** The stretch of time that a text names. `end` is the first moment after it, or a time itself. */
export interface Period {
  start: number;
  end: number;
  unit: DateUnit;
}

const months =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const weekday = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const clock =
  /(?:(?<=\d)t|,?\s+(?:at\s+)?)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?$/;
const longest = 64;

type Parts = [year: string, month: string | number, date?: string];

const monthOf = (word: string) => months.findIndex((name) => name.startsWith(word)) + 1;

function split(text: string, order: DateOrder): Parts | undefined {
  let found = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (found) return [found[1], found[3], found[4]];
  if ((found = /^(\d{4})[-/](\d\d)$/.exec(text))) return [found[1], found[2]];
  if ((found = /^(\d\d?)[-/](\d{4})$/.exec(text))) return [found[2], found[1]];
  if ((found = /^(\d{4})年(\d\d?)月(?:(\d\d?)日)?$/.exec(text)))
    return [found[1], found[2], found[3]];

  if ((found = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text))) {
    const [, first, mark, second, year] = found;
    // With dots, the day comes first everywhere.
    return order === 'dmy' || mark === '.' ? [year, second, first] : [year, first, second];
  }

  const words = text.replace(/(?<=\d)(?:st|nd|rd|th)\b|\bof\b/g, '').replace(/[\s,./-]+/g, ' ');
  if ((found = /^(\d\d?) ?([a-z]{3,}) ?(\d{4}|\d\d)$/.exec(words))) {
    return [found[3], monthOf(found[2]), found[1]];
  }
  if ((found = /^([a-z]{3,}) (?:(\d\d?) )?(\d{4})$/.exec(words))) {
    return [found[3], monthOf(found[1]), found[2]];
  }
  if ((found = /^([a-z]{3,}) ?['’](\d\d)$/.exec(words))) return [found[2], monthOf(found[1])];
  found = /^(\d{4}) ([a-z]{3,})(?: (\d\d?))?$/.exec(words);
  return found ? [found[1], monthOf(found[2]), found[3]] : undefined;
}

function timeOfDay([, hour, minute, second = '0', half, sign, zoneHour, zoneMinute]: string[]) {
  const seconds = Number(second.replace(',', '.'));
  if (+hour > (half ? 12 : 24) || +minute > 59 || seconds >= 61) return NaN;
  const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
  const zone = sign ? Number(`${sign}1`) * (+zoneHour * 60 + +(zoneMinute ?? 0)) : 0;
  return Math.round(((hours * 60 + +minute - zone) * 60 + seconds) * 1000);
}

/** Midnight at the start of a day. A month or date past the last runs on into the next. */
function midnight(year: string, month: number, date = 1): Date {
  const century = year.length > 2 ? 0 : +year < 69 ? 2000 : 1900;
  const result = new Date(0);
  result.setUTCFullYear(century + +year, month - 1, date);
  return result;
}

function monthsFrom(year: string, month: number, count: number, unit: DateUnit): Period {
  return { start: +midnight(year, month), end: +midnight(year, month + count), unit };
}

/** A month, a day, or a time on a day. */
function readCalendar(cell: string, order: DateOrder): Period | undefined {
  if (cell.length > longest) return undefined;
  const text = cell.toLowerCase().replace(weekday, '');
  const time = clock.exec(text);
  const parts = split(time ? text.slice(0, time.index) : text, order);
  if (!parts) return undefined;

  const [year, month, date] = [parts[0], Number(parts[1]), Number(parts[2] ?? 1)];
  const first = midnight(year, month, date);
  if (first.getUTCMonth() !== month - 1 || first.getUTCDate() !== date) return undefined;
  if (time) {
    const start = +first + timeOfDay(time);
    return Number.isNaN(start) ? undefined : { start, end: start, unit: 'time' };
  }
  if (parts[2] === undefined) return monthsFrom(year, month, 1, 'month');
  return { start: +first, end: +first + day, unit: 'day' };
}

/** A year, or its half, quarter or ISO week. */
function readPartOfYear(cell: string): Period | undefined {
  if (cell.length > longest) return undefined;
  if (/^[12]\d{3}年?$/.test(cell)) return monthsFrom(cell.slice(0, 4), 1, 12, 'year');
  const text = cell
    .toLowerCase()
    .replace(/[\s,./'’-]+/g, ' ')
    .replace(/^([1-4])([qh]) ?/, '$2$1 ')
    .replace(/^(\d{4}) ?(\D+\d+)$/, '$2 $1');
  const found = /^(q|quarter|h|w|week) ?(\d\d?) (\d{4}|\d\d)$/.exec(text);
  if (!found) return undefined;

  const [kind, place, year] = [found[1][0], Number(found[2]), found[3]];
  if (kind !== 'w') {
    const length = kind === 'q' ? 3 : 6;
    if (place < 1 || place * length > 12) return undefined;
    return monthsFrom(year, (place - 1) * length + 1, length, 'quarter');
  }
  // The first week is the one that holds 4 January, and a week is in the year of its Thursday.
  const fourth = midnight(year, 1, 4);
  const start = +fourth + ((place - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * day;
  if (new Date(start + 3 * day).getUTCFullYear() !== fourth.getUTCFullYear()) return undefined;
  return { start, end: start + 7 * day, unit: 'day' };
}

/** Reads a date, perhaps with a time. Without a zone it is UTC, so all readers see the same. */
export function readDate(cell: string, order: DateOrder): number | undefined {
  return readCalendar(cell, order)?.start;
}

/** Reads a cell that is known to name a time, so that `2025` is a year and not a number. */
export function readPeriod(cell: string, order: DateOrder): Period | undefined {
  return readCalendar(cell, order) ?? readPartOfYear(cell);
}
