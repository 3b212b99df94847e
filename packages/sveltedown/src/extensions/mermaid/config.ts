// `sveltedown/mermaid` in a config file, where no Svelte compiler runs.

import type { Extension } from '../../core.js';
import { checked, type MermaidOptions } from './options.js';

export function mermaid(options: MermaidOptions = {}): Extension {
  checked('mermaid', options);
  return {
    compiled: { from: 'sveltedown/mermaid', name: 'mermaid', options, fences: ['mermaid'] },
  };
}
