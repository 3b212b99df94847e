import { getContext, setContext, type Component } from 'svelte';
import type { IconName } from './icons.js';

/** A component for each icon to replace. An extension's own icons go by their `name`. */
export type Icons = Partial<Record<IconName | (string & {}), Component>>;

const key = Symbol('sveltedown icons');

export const getIcons = (): Icons | undefined => getContext(key);

/** Replaces the icons of all buttons below the component in whose script it is called. */
export function setIcons(icons: Icons): void {
  setContext(key, { ...getIcons(), ...icons });
}
