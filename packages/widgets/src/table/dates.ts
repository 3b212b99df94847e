export type DateOrder = 'dmy' | 'mdy';

export const day = 86_400_000;

const months =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const weekday = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const clock =
  /(?:(?<=\d)t|,?\s+(?:at\s+)?)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?$/;
const longest = 64;

type Parts = [year: string, month: string | number, date: string];

const monthOf = (word: string) => months.findIndex((name) => name.startsWith(word)) + 1;

function split(text: string, order: DateOrder): Parts | undefined {
  let found = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (found) return [found[1], found[3], found[4]];
  if ((found = /^(\d{4})[-/](\d\d)$/.exec(text))) return [found[1], found[2], '1'];
  if ((found = /^(\d\d?)[-/](\d{4})$/.exec(text))) return [found[2], found[1], '1'];
  if ((found = /^(\d{4})年(\d\d?)月(\d\d?)日$/.exec(text))) return [found[1], found[2], found[3]];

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
    return [found[3], monthOf(found[1]), found[2] ?? '1'];
  }
  found = /^(\d{4}) ([a-z]{3,})(?: (\d\d?))?$/.exec(words);
  return found ? [found[1], monthOf(found[2]), found[3] ?? '1'] : undefined;
}

function timeOfDay([, hour, minute, second = '0', half, sign, zoneHour, zoneMinute]: string[]) {
  const seconds = Number(second.replace(',', '.'));
  if (+hour > (half ? 12 : 24) || +minute > 59 || seconds >= 61) return NaN;
  const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
  const zone = sign ? Number(`${sign}1`) * (+zoneHour * 60 + +(zoneMinute ?? 0)) : 0;
  return Math.round(((hours * 60 + +minute - zone) * 60 + seconds) * 1000);
}

/** Reads a date, perhaps with a time. Without a zone it is UTC, so all readers see the same. */
export function readDate(cell: string, order: DateOrder): number | undefined {
  if (cell.length > longest) return undefined;
  const text = cell.toLowerCase().replace(weekday, '');
  const time = clock.exec(text);
  const parts = split(time ? text.slice(0, time.index) : text, order);
  if (!parts) return undefined;

  const [year, month, date] = parts.map(Number);
  const century = parts[0].length > 2 ? 0 : year < 69 ? 2000 : 1900;
  const result = new Date(0);
  result.setUTCFullYear(century + year, month - 1, date);
  if (result.getUTCMonth() !== month - 1 || result.getUTCDate() !== date) return undefined;
  const value = result.getTime() + (time ? timeOfDay(time) : 0);
  return Number.isNaN(value) ? undefined : value;
}
