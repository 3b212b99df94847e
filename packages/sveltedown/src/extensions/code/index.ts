import type { Extension } from '../../pipeline/types.js';
import { configure } from '../frame/configure.js';
import CodeBlock from './CodeBlock.svelte';
import type { CodeOptions } from './options.js';

export type { CodeOptions };

const rendererFor = configure<CodeOptions>(CodeBlock);

/** Highlights code blocks with Shiki, and gives them a header with copy and download buttons. */
export function code(options: CodeOptions = {}): Extension {
  return { fences: { '*': rendererFor(options) } };
}
