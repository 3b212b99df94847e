import type { Extension } from '../../base/types.js';
import { configure, labelsRule, themesRule } from '../frame/configure.js';
import { boolean, checkOptions, isString } from '../shared/check-options.js';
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
    lineNumbers: boolean,
    wrap: boolean,
    maxHeight: [isString, "a CSS length, such as '30rem'"],
    copy: boolean,
    download: boolean,
    labels: labelsRule,
  });
  return { fences: { '*': rendererFor(options) } };
}
