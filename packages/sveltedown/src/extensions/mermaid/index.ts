import { configure } from '../../extension/index.js';
import type { Extension } from '../../index.js';
import Diagram from './Diagram.svelte';
import { checked, type MermaidOptions } from './options.js';

export { default as Diagram } from './StandaloneDiagram.svelte';
export type { DiagramProps, MermaidOptions } from './options.js';

const rendererFor = configure<MermaidOptions>(Diagram);

/** Draws `mermaid` code blocks as diagrams. Mermaid is loaded when the first one appears. */
export function mermaid(options: MermaidOptions = {}): Extension {
  return { fences: { mermaid: rendererFor(checked('mermaid', options)) } };
}
