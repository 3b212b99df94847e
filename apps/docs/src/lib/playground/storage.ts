// A browser that blocks storage throws at the mere mention of it, so every use goes through here.

export type Area = 'localStorage' | 'sessionStorage';

const prefix = 'playground:';

/** The value under `key`, or nothing if it is missing, damaged or out of reach. */
export function readStored(area: Area, key: string): unknown {
  try {
    return JSON.parse(window[area].getItem(prefix + key) ?? '');
  } catch {
    return undefined;
  }
}

/** Stores `value`, or removes the key if there is none. False if storage is full or blocked. */
export function writeStored(area: Area, key: string, value: unknown): boolean {
  try {
    if (value === undefined) window[area].removeItem(prefix + key);
    else window[area].setItem(prefix + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(area: Area): string[] {
  try {
    const keys = Object.keys(window[area]).filter((key) => key.startsWith(prefix));
    return keys.map((key) => key.slice(prefix.length));
  } catch {
    return [];
  }
}
