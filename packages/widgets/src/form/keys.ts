import { isRecord } from 'sveltedown/extension';
import { Problem } from '../shared/problem.js';

/** How to read a key's text into the spelling that HTML wants, and what to ask for if that fails. */
export type Format = [read: (text: string) => string | undefined, expected: string];

function readNumber(text: string): string | undefined {
  const grouped = /^[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(text);
  const plain = grouped ? text.replaceAll(',', '') : text.replace(',', '.');
  const fits = /^[-+]?\d*\.?\d+(?:e[-+]?\d+)?$/i.test(plain) && Number.isFinite(+plain);
  return fits ? String(+plain) : undefined;
}

function readDate(text: string): string | undefined {
  const fits = /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  return fits ? text : undefined;
}

function readTime(text: string): string | undefined {
  const found = /^(\d\d?)(:[0-5]\d(?::[0-5]\d)?)?\s*(?:([ap])\.?m\.?)?$/.exec(text.toLowerCase());
  if (!found) return undefined;
  const [, hour, rest, half] = found;
  if (half ? +hour > 12 : +hour > 23 || !rest) return undefined;
  const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
  return String(hours).padStart(2, '0') + (rest ?? ':00');
}

function readStep(text: string): string | undefined {
  if (text === 'any') return text;
  return Number(readNumber(text)) > 0 ? readNumber(text) : undefined;
}

export const formats = {
  number: [readNumber, 'a number'],
  date: [readDate, 'a date such as 2025-03-31'],
  time: [readTime, 'a time such as 14:30'],
  count: [(text) => /^\d{1,6}$/.exec(readNumber(text) ?? '')?.[0], 'a whole number'],
  step: [readStep, 'a number above 0'],
  flag: [(text) => /^(?:true|false|yes|no)$/i.exec(text)?.[0], 'true or false'],
} satisfies Record<string, Format>;

/** A fence's scalars are all text, and an app's may be numbers and booleans too. */
export const isScalar = (value: unknown) => ['string', 'number', 'boolean'].includes(typeof value);

export type Keys = ReturnType<typeof keysOf>;

/** Reads the keys of a form, a step, a field or an option. `owner` names it in a problem. */
export function keysOf(source: unknown, owner: string) {
  if (!isRecord(source))
    throw new Problem(`${owner} must be a list of keys, such as "name: city".`);
  const text = (key: string, format?: Format): string | undefined => {
    const value = source[key];
    if (value === undefined || value === null || value === '') return undefined;
    const read = isScalar(value) ? (format?.[0] ?? String)(String(value)) : undefined;
    if (read !== undefined) return read;
    throw new Problem(`${owner}: ${key} must be ${format?.[1] ?? 'text'}.`);
  };
  const list = (key: string): unknown[] => {
    const value = source[key] || [];
    if (Array.isArray(value)) return value;
    throw new Problem(`${owner}: ${key} must be a list.`);
  };
  const flag = (key: string) => /^[ty]/i.test(text(key, formats.flag) ?? '');
  return { source, owner, text, list, flag };
}
