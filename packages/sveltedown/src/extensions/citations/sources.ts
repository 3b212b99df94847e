import { badOption, isRecord, isString } from '../../extension/plain.js';

export interface Source {
  title?: string | null;
  url?: string | null;
  /** Plain text, shown in the card. */
  excerpt?: string | null;
}

/** `[1]` is the first. A string is a URL, and a gap is a number with no source. */
export type Sources = readonly (Source | string | null | undefined)[] | null | undefined;

export type KnownSource = Partial<Record<keyof Source, string>>;

const fields = ['title', 'url', 'excerpt'] as const;

function readSource(source: unknown, index: number): KnownSource | undefined {
  if (source === null || source === undefined) return undefined;
  if (isString(source)) return readSource({ url: source }, index);
  if (!isRecord(source)) {
    throw badOption('citations', `sources[${index}] must be a URL or { title, url, excerpt }.`);
  }
  const known: KnownSource = {};
  for (const field of fields) {
    const value = source[field] ?? '';
    if (!isString(value)) {
      throw badOption('citations', `sources[${index}].${field} must be a string.`);
    }
    if (value) known[field] = value;
  }
  return known;
}

/** Copies just what is shown, so that sources which show the same compare as equal. */
export function readSources(given: Sources | (() => Sources)): (KnownSource | undefined)[] {
  const sources = (typeof given === 'function' ? given() : given) ?? [];
  if (!Array.isArray(sources)) {
    throw badOption('citations', 'the function in sources must give a list.');
  }
  return Array.from(sources, readSource);
}
