// `sveltedown/code` in a config file, where no Svelte compiler runs.

import type { Extension } from '../../core.js';
import { checked, type CodeOptions } from './options.js';
import { precolour } from './precolour.js';

export function code(options: CodeOptions = {}): Extension {
  const { themes, highlighter, transformers, ...forPage } = checked('code', options);
  return {
    compiled: {
      from: 'sveltedown/code/compiled',
      name: 'code',
      exportName: transformers?.length ? 'transformedCode' : 'code',
      options: forPage,
      fences: ['*'],
      prepareFence: precolour,
      buildOptions: options,
    },
  };
}
