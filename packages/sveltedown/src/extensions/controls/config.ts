// `sveltedown/controls` in a config file, where no Svelte compiler runs.

import type { Extension } from '../../core.js';
import type { ControlsOptions } from './options.js';
import { readOptions } from './read-options.js';

export function controls(options: ControlsOptions = {}): Extension {
  const { table, img, a } = readOptions(options);
  const components = {
    ...(table && { table: { node: true } }),
    ...(img && { img: { node: false } }),
    ...(a && { a: { node: false } }),
  };
  return { compiled: { from: 'sveltedown/controls', name: 'controls', options, components } };
}
