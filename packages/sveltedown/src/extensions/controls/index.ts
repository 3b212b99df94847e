import { configure } from '../../extension/index.js';
import type { Extension, Renderers } from '../../index.js';
import Image from './Image.svelte';
import Link from './Link.svelte';
import type { ControlsOptions } from './options.js';
import { readOptions } from './read-options.js';
import Table from './Table.svelte';

export type { ControlsOptions };

const tableFor = configure(Table);
const imageFor = configure(Image);
const linkFor = configure(Link);

/** Gives tables and images buttons, and can ask before a link to another origin opens. */
export function controls(options: ControlsOptions = {}): Extension {
  const { table, img, a } = readOptions(options);
  const components: Renderers = {};
  if (table) components.table = tableFor(table);
  if (img) components.img = imageFor(img);
  if (a) components.a = linkFor(a);
  return { components };
}
