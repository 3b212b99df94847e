import type { Extension } from 'sveltedown';
import {
  booleanRule,
  checkOptions,
  configure,
} from 'sveltedown/extension';
import List from './List.svelte';

const listFor = configure(List);

export function shopping(
  options: { numbered?: boolean } = {},
): Extension {
  checkOptions('shopping', options, { numbered: booleanRule });
  return { fences: { shopping: listFor(options) } };
}
