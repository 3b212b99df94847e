// Finds the columns that a setting names.

import { textSetting, type Meta } from '../../shared/fence.js';
import type { Column } from '../../table/column.js';
import type { Table } from '../../table/table.js';

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[^\s,;"'[\]]+/g) ?? [];

/** The info string is split at spaces, so `y=North, South` has `South` as a flag after `y`. */
function wordsAfter(meta: Meta, setting: string): string[] {
  const keys = Object.keys(meta);
  const later = keys.slice(keys.indexOf(setting) + 1);
  const end = later.findIndex((key) => meta[key] !== true);
  // An object lists keys such as `2025` first, wherever they stood.
  const numbers = keys.filter((key) => /^\d+$/.test(key) && meta[key] === true);
  return [...(end < 0 ? later : later.slice(0, end)), ...numbers];
}

const unquoted = (name: string) => name.trim().replace(/^["']|["']$/g, '');

/** The column named by the most words from the start, since flags may follow its name. */
function findByStart(table: Table, text: string): Column | undefined {
  const words = text.trim().split(' ');
  const names = words.map((_, at) => words.slice(0, words.length - at).join(' '));
  for (const name of names) {
    const column = table.find(name) ?? table.find(unquoted(name.replace(/[,;]$/, '')));
    if (column) return column;
  }
  return undefined;
}

/** A word that comes twice is one flag, so `Net pay, Base pay, Gross pay` arrives with a gap. */
function findByWords(table: Table, item: string, list: string): Column[] {
  const [own, all] = [wordsOf(item), wordsOf(list)];
  const found = table.columns.filter(({ name }) => {
    const words = wordsOf(name);
    return words.every((word) => all.includes(word)) && words.some((word) => own.includes(word));
  });
  const covered = found.flatMap(({ name }) => wordsOf(name));
  return own.every((word) => covered.includes(word)) ? found : [];
}

function readList(table: Table, list: string): Column[] {
  const items = list.replace(/^\[|\]$/g, '').match(/\s*"[^"]*"(?=\s*(?:[,;]|$))|[^,;]+/g) ?? [];
  const columns = items
    .filter((item) => item.trim())
    .flatMap((item) => {
      const whole = table.find(unquoted(item));
      if (whole) return whole;
      const found = findByWords(table, item, list);
      return found.length > 0 ? found : (findByStart(table, item) ?? table.get(unquoted(item)));
    });
  return [...new Set(columns)];
}

export function namesColumn(table: Table, meta: Meta, setting: string): boolean {
  const value = textSetting(meta, setting);
  return Boolean(value && findByStart(table, [value, ...wordsAfter(meta, setting)].join(' ')));
}

/** With `many`, the setting may be a list. */
export function columnsNamed(table: Table, meta: Meta, setting: string, many = false): Column[] {
  const value = meta[setting];
  if (typeof value === 'object') return value.map((name) => table.get(name));
  if (typeof value !== 'string' || !value) return [];

  const after = wordsAfter(meta, setting);
  const text = [value, ...after].join(' ');
  const whole = table.find(text);
  if (whole) return [whole];
  if (many && /[,;]/.test(text)) {
    const isOneName = /[,;]./.test(value) && table.find(value);
    return readList(table, isOneName ? [`"${value}"`, ...after].join(' ') : text);
  }
  const first = findByStart(table, text) ?? table.get(value);
  // As in `y=North and South`.
  const others =
    many && first === table.find(value) ? after.flatMap((word) => table.find(word) ?? []) : [];
  return [...new Set([first, ...others])];
}
