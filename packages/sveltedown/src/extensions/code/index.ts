import { configure } from '../../extension/index.js';
import type { Extension } from '../../index.js';
import CodeBlock from './CodeBlock.svelte';
import { checked, type CodeOptions } from './options.js';

export { default as CodeBlock } from './StandaloneCodeBlock.svelte';
export type { CodeActionsArg, CodeBlockProps, CodeOptions } from './options.js';

const rendererFor = configure<CodeOptions>(CodeBlock);

/** Highlights code blocks with Shiki, and gives them a header with copy and download buttons. */
export function code(options: CodeOptions = {}): Extension {
  return { fences: { '*': rendererFor(checked('code', options)) } };
}
