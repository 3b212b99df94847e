// `@sveltedown/widgets` in a config file, where no Svelte compiler runs.

import type { Extension } from 'sveltedown/core';
import { check, type ExtensionName } from './check.js';
import type { WidgetsOptions } from './extensions.js';
import { markEveryJson, markTrees, treeLanguage } from './tree/mark.js';
import type { JsonTreeOptions } from './tree/options.js';

/** Tells a compiled page to call the real extension of that name for these languages. */
function drawnInPage(name: ExtensionName, options: object, fences: string[] = [name]): Extension {
  check(name, options);
  return { compiled: { from: '@sveltedown/widgets', name, options, fences } };
}

export const chart = (options = {}) => drawnInPage('chart', options);
export const progress = (options = {}) => drawnInPage('progress', options);
export const gantt = (options = {}) => drawnInPage('gantt', options);
export const form = (options = {}) => drawnInPage('form', options);

export function jsonTree(options: JsonTreeOptions = {}): Extension {
  return {
    ...drawnInPage('jsonTree', options, [treeLanguage]),
    remarkPlugins: [options.all ? markEveryJson : markTrees],
    local: true,
  };
}

export function widgets(options: WidgetsOptions = {}): Extension {
  const fences = [treeLanguage, 'chart', 'progress', 'gantt', 'form'];
  const all = drawnInPage('widgets', options, fences);
  return { ...jsonTree({ ...options.tree }), ...all };
}
