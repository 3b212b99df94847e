import type { Extension } from '../../index.js';
import Citation from './Citation.svelte';
import { citations as findCitations, type CitationsOptions, type Source } from './plain.js';

export type { CitationsOptions, Source };

/** Turns `[1]`, `[1, 2]` and `【1】` into chips, each with a card that shows its source. */
export function citations(options: CitationsOptions = {}): Extension {
  // A spread would read the sources, once and too early.
  return Object.assign(findCitations(options), { components: { citation: Citation } });
}
