import {
  booleanRule,
  checkOptions,
  configure,
  isString,
  labelsRule,
  themesRule,
} from '../../extension/index.js';
import type { Extension } from '../../index.js';
import CodeBlock from './CodeBlock.svelte';
import type { CodeOptions } from './options.js';

export type { CodeOptions };

const rendererFor = configure<CodeOptions>(CodeBlock);

/** Highlights code blocks with Shiki, and gives them a header with copy and download buttons. */
export function code(options: CodeOptions = {}): Extension {
  checkOptions('code', options, {
    themes: themesRule,
    highlighter: [
      (value) => 'codeToTokens' in Object(value),
      'a Shiki highlighter, not a promise of one',
    ],
    lineNumbers: booleanRule,
    wrap: booleanRule,
    maxHeight: [isString, "a CSS length, such as '30rem'"],
    copy: booleanRule,
    download: booleanRule,
    labels: labelsRule,
  });
  return { fences: { '*': rendererFor(options) } };
}
