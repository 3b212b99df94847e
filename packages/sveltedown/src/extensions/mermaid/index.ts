import type { Extension } from '../../pipeline/types.js';
import { configure } from '../frame/configure.js';
import Diagram from './Diagram.svelte';
import type { MermaidOptions } from './options.js';

export type { MermaidOptions };

const rendererFor = configure<MermaidOptions>(Diagram);

/** Draws `mermaid` code blocks as diagrams. Mermaid is loaded when the first one appears. */
export function mermaid(options: MermaidOptions = {}): Extension {
  return { fences: { mermaid: rendererFor(options) } };
}
