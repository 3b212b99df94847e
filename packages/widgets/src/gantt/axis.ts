import { scaleUtc } from 'd3-scale';
import type { Range, Zoom } from '../shared/zoom.svelte.js';
import { day, type DateUnit } from '../table/dates.js';

const labelWidth = 52;

const format = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat('en', { timeZone: 'UTC', ...options });
const formats = {
  time: format({ hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }),
  date: format({ month: 'short', day: 'numeric' }),
  month: format({ month: 'short' }),
  year: format({ year: 'numeric' }),
  whole: format({ dateStyle: 'medium' }),
};

/** Each unit's length in milliseconds, at its longest. */
const lengths: Record<DateUnit, number> = {
  time: 300_000,
  day,
  month: 31 * day,
  quarter: 92 * day,
  year: 366 * day,
};

/** The narrowest span worth showing of a plan that is given in this unit. */
export const leastSpan = (unit: DateUnit) => lengths[unit] * 2;

/** The start of each unit in the range. */
function unitStarts([from, to]: Range, unit: Exclude<DateUnit, 'time'>): Date[] {
  const months = { day: 0, month: 1, quarter: 3, year: 12 }[unit];
  const date = new Date(Math.floor(from / day) * day);
  if (months) date.setUTCMonth(date.getUTCMonth() - (date.getUTCMonth() % months), 1);
  const starts: Date[] = [];
  while (+date <= to) {
    if (+date >= from) starts.push(new Date(date));
    date.setUTCMonth(date.getUTCMonth() + months, date.getUTCDate() + (months ? 0 : 1));
  }
  return starts;
}

/** An axis with no ticks finer than `unit`. `context` is the day or year that its labels leave out. */
export function timeAxis(range: Range, width: number, unit: DateUnit) {
  const scale = scaleUtc(range, [0, width]);
  // Enough ticks that some fall inside, and then only as many as have room for a label.
  const count = Math.max(4, Math.floor(width / 80));
  const isCloseUp = unit !== 'time' && range[1] - range[0] <= count * lengths[unit];
  const all = isCloseUp ? unitStarts(range, unit) : scale.ticks(count);
  const stride = Math.ceil((all.length * labelWidth) / Math.max(1, width));
  const inside = all.filter((date) => scale(date) > 2 && scale(date) < width - 14);
  const dates = inside.filter((_, at) => at % stride === 0);
  const hasTimes = all.some((date) => +date % day);
  const monthly = !hasTimes && all.every((date) => date.getUTCDate() === 1);

  function label(date: Date): string {
    const month = date.getUTCMonth();
    if (+date % day) return formats.time.format(date);
    if (!monthly) return formats.date.format(date);
    if (!month) return formats.year.format(date);
    return unit === 'quarter' ? `Q${month / 3 + 1}` : formats.month.format(date);
  }
  // Browsers misplace what lies millions of pixels away.
  const x = (time: number) => Math.round(Math.max(-100, Math.min(scale(time), width + 100)));
  const ticks = dates.map((date) => ({ x: x(+date), label: label(date) }));

  const first = dates[0] ?? new Date((range[0] + range[1]) / 2);
  const year = formats.year.format(first);
  const context = hasTimes ? formats.whole.format(first) : year;
  return { x, ticks, context: ticks[0]?.label === year ? '' : context };
}

export function dateText(time: number, unit: DateUnit): string {
  const date = formats.whole.format(time);
  return unit === 'time' ? `${date} ${formats.time.format(time)}` : date;
}

/** Shows a range of times. `Zoom` takes shares of the present one. */
export function showRange(zoom: Zoom, range: Range): void {
  const [from, to] = zoom.range;
  const [first, last] = range.map((time) => (time - from) / (to - from));
  zoom.select(first, last);
}
