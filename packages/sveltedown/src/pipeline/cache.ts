import type { Root } from 'hast';
import { copy, equal, optionDepth } from '../base/equal.js';
import type { Settings } from './settings.js';
import type { Cache } from '../base/types.js';

/** A class, so that nothing else that an app keeps in the same cache is taken for an entry. */
class Entry {
  readonly settings: Settings;
  readonly tree: Root;

  constructor(settings: Settings, tree: Root) {
    this.settings = copy(settings, optionDepth);
    this.tree = tree;
  }
}

export function readCache(cache: Cache | undefined, content: string, settings: Settings) {
  const entry = cache?.get(content);
  if (entry instanceof Entry && equal(entry.settings, settings, optionDepth)) return entry.tree;
}

export function writeCache(
  cache: Cache | undefined,
  content: string,
  settings: Settings,
  tree: Root,
): void {
  cache?.set(content, new Entry(settings, tree));
}
