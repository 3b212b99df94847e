// Months, weekdays and quarters come round again: November to November is 13 months.

import { labelKey } from '../../table/text.js';

interface Cycle {
  length: number;
  placeOf(label: string): number | undefined;
}

const languages = 'en de fr es pt it nl sv nb da fi pl tr ru zh ja ko'.split(' ');

const keyOf = (label: string) => labelKey(label).toLowerCase().replace(/\.$/, '');

function namedCycle(language: string, part: 'month' | 'weekday'): Cycle {
  const length = part === 'month' ? 12 : 7;
  const places = new Map<string, number>();
  for (const style of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(language, { [part]: style, timeZone: 'UTC' });
    for (let place = 0; place < length; place++) {
      const date = part === 'month' ? Date.UTC(2001, place) : Date.UTC(2001, 0, 1 + place);
      const name = keyOf(format.format(date));
      // `Sept` and `Thurs` are beginnings of the long names.
      for (let end = Math.min(3, name.length); end <= name.length; end++) {
        if (end === name.length || !places.has(name.slice(0, end))) {
          places.set(name.slice(0, end), place);
        }
      }
    }
  }
  return { length, placeOf: (label) => places.get(keyOf(label)) };
}

function numberedCycle(length: number, pattern: RegExp): Cycle {
  return {
    length,
    placeOf(label) {
      const digits = pattern.exec(label)?.[1];
      return digits === undefined ? undefined : Number(digits) % length;
    },
  };
}

const numbered = [numberedCycle(4, /^[QT]([1-4])$/i), numberedCycle(24, /^(\d\d?):00$/)];
const lengthByName: Record<string, number | undefined> = {
  month: 12,
  quarter: 4,
  hour: 24,
  week: 52,
};
let named: Cycle[] | undefined;

export const hasCyclicName = (column: string) => Object.hasOwn(lengthByName, column.toLowerCase());

/** Each label's place in the cycle that has them all. Bare numbers need a column such as `month`. */
export function cycleOf(column: string, labels: string[]) {
  named ??= languages.flatMap((code) => [namedCycle(code, 'month'), namedCycle(code, 'weekday')]);
  const cycles = hasCyclicName(column)
    ? [...named, ...numbered, numberedCycle(lengthByName[column.toLowerCase()]!, /^(\d\d?)$/)]
    : [...named, ...numbered];
  const cycle = cycles.find((item) => labels.every((label) => item.placeOf(label) !== undefined));
  return cycle && { length: cycle.length, places: labels.map((label) => cycle.placeOf(label)!) };
}
