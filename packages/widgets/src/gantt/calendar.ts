import { Undecided, quote } from '../shared/problem.js';
import { day, readPeriod, type DateOrder, type Period } from '../table/dates.js';

/** A text's period with the day first, and with the month first. */
type Readings = Record<DateOrder, Period | undefined>;

const readBoth = (text: string): Readings => ({
  dmy: readPeriod(text, 'dmy'),
  mdy: readPeriod(text, 'mdy'),
});

/** The order that some of these dates need, if none needs the other. */
function provenOrder(all: Readings[]): DateOrder | undefined {
  const needsDay = all.some(({ dmy, mdy }) => dmy && !mdy);
  const needsMonth = all.some(({ dmy, mdy }) => mdy && !dmy);
  if (needsDay === needsMonth) return undefined;
  return needsDay ? 'dmy' : 'mdy';
}

export interface DateHints {
  dates?: DateOrder;
  /** Texts beside the plan's own dates, which may show whether days or months come first. */
  others?: () => string[];
}

export type Dated = Period & { text: string };

/** Reads a plan's dates together. It remembers the last plan's, as that is likely to have grown. */
export class Calendar {
  #known = new Map<string, Readings>();

  /** Gives a reader for each of `values`. */
  open(values: unknown[], { dates, others }: DateHints) {
    const known = new Map<string, Readings>();
    for (const value of values) {
      const text = value instanceof Date ? '' : String(value).trim();
      if (!known.has(text)) known.set(text, this.#known.get(text) ?? readBoth(text));
    }
    this.#known = known;
    let order = dates ?? provenOrder([...known.values()]);
    // Front matter and `new Date('2025-03-31')` give a day as its first moment.
    const areDays = values.every((value) => !(value instanceof Date && +value % day));

    function fromDate(date: Date): Dated | undefined {
      if (Number.isNaN(+date)) return undefined;
      const [onDay, atTime] = date.toISOString().split('T');
      if (areDays) return { start: +date, end: +date + day, unit: 'day', text: onDay };
      return { start: +date, end: +date, unit: 'time', text: `${onDay} ${atTime.slice(0, 5)} UTC` };
    }

    function fromText(text: string): Dated | undefined {
      const readings = known.get(text)!;
      const { dmy, mdy } = readings;
      if (!order && dmy && mdy && dmy.start !== mdy.start) {
        order = provenOrder([...known.values(), ...(others?.() ?? []).map(readBoth)]);
        const doubt = 'may have the day or the month first. Add dates=dmy or dates=mdy.';
        if (!order) throw new Undecided(`${quote(text)} ${doubt}`);
      }
      const period = order ? readings[order] : (dmy ?? mdy);
      return period && { ...period, text };
    }

    return (value: unknown) =>
      value instanceof Date ? fromDate(value) : fromText(String(value).trim());
  }
}
