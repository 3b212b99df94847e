export interface Entry {
  type: string;
  /** The default, as source text. */
  fallback?: string;
  /** Markdown. */
  meaning: string;
}

/** An entry for each key of a real type, so that `check` fails when one is added or removed. */
export type Table<Type> = Record<keyof NonNullable<Type>, Entry>;

export function entry(type: string, meaning: string, fallback?: string): Entry {
  return { type, meaning, fallback };
}
