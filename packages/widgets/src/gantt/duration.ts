import { day, type Period } from '../table/dates.js';

const hour = day / 24;
const lengths: Record<string, number> = { h: hour, d: day, w: 7 * day };
const duration = /^(\d{1,4}(?:\.\d+)?) ?(h|hrs?|hours?|d|days?|w|wks?|weeks?|mo|months?)$/i;

/** From 31 January, a month runs to the end of February. */
function monthsAfter(start: number, count: number): number {
  const date = new Date(start);
  const dayOfMonth = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count);
  if (date.getUTCDate() !== dayOfMonth) date.setUTCDate(1);
  return +date;
}

/** The period that a text such as `5d` or `2 weeks` gives from `start`, in calendar time. */
export function readDuration(text: string, start: number): Period | undefined {
  const [, digits, word] = duration.exec(text) ?? [];
  if (!word) return undefined;
  const count = Number(digits);
  const length = lengths[word[0].toLowerCase()];
  if (!length && !Number.isInteger(count)) return undefined;
  const end = length ? start + count * length : monthsAfter(start, count);
  return { start, end, unit: (end - start) % day ? 'time' : 'day' };
}
