import {
  booleanRule,
  checkOptions,
  configure,
  labelsRule,
  recordOf,
  themesRule,
} from '../../extension/index.js';
import type { Extension } from '../../index.js';
import Diagram from './Diagram.svelte';
import type { MermaidOptions } from './options.js';

export type { MermaidOptions };

const rendererFor = configure<MermaidOptions>(Diagram);

/** Draws `mermaid` code blocks as diagrams. Mermaid is loaded when the first one appears. */
export function mermaid(options: MermaidOptions = {}): Extension {
  checkOptions('mermaid', options, {
    themes: themesRule,
    config: [recordOf(() => true), 'an object'],
    copy: booleanRule,
    download: booleanRule,
    source: booleanRule,
    expand: booleanRule,
    labels: labelsRule,
    onerror: [(value) => typeof value === 'function', 'a function'],
  });
  return { fences: { mermaid: rendererFor(options) } };
}
