// The elements, with nothing to draw them.

import type { Extension } from '../../core.js';
import { checkOptions } from '../../extension/plain.js';
import { remarkCitations } from './markers.js';
import { readSources, type Source, type Sources } from './sources.js';

export type { Source };

export interface CitationsOptions {
  /** What `[1]`, `[2]` and so on stand for, or a function that gives that list. */
  sources?: Sources | (() => Sources);
}

export function citations(options: CitationsOptions = {}): Extension {
  checkOptions('citations', options, {
    sources: [
      (value) => value === null || Array.isArray(value) || typeof value === 'function',
      'a list of { title, url, excerpt }, or a function that gives one',
    ],
  });
  return {
    // A getter, so that the component which reads it follows sources that arrive later.
    get remarkPlugins(): Extension['remarkPlugins'] {
      return [[remarkCitations, readSources(options.sources)]];
    },
    // A marker holds no letter, and so never lies across a place where parsing resumes.
    local: true,
  };
}
