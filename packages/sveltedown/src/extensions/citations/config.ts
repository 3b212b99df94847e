// `sveltedown/citations` in a config file, where no Svelte compiler runs.

import type { Extension } from '../../core.js';
import { citations as findCitations, type CitationsOptions } from './plain.js';

export function citations(options: CitationsOptions = {}): Extension {
  // Each element holds its own source, so the page needs no options.
  const components = { citation: { node: true } };
  const compiled = { from: 'sveltedown/citations', name: 'citations', components };
  return Object.assign(findCitations(options), { compiled });
}
