import type { Component } from 'svelte';
import { copy, equal, optionDepth } from '../../pipeline/equal.js';
import type { FenceArg } from '../../render/types.js';
import { isString, recordOf, type Rule } from '../shared/check-options.js';

export interface ConfiguredProps<Options> {
  fence: FenceArg;
  options: Options;
}

/**
 * Makes fence renderers that are `Block` with fixed options. Equal options give the same renderer
 * for as long as it is in use, so an extension that is written inline remounts nothing.
 */
export function configure<Options>(Block: Component<ConfiguredProps<Options>>) {
  type Renderer = Component<FenceArg> & { options: Options };
  const made = new Set<WeakRef<Renderer>>();

  return (given: Options): Component<FenceArg> => {
    for (const reference of made) {
      const renderer = reference.deref();
      if (!renderer) made.delete(reference);
      else if (equal(renderer.options, given, optionDepth)) return renderer;
    }
    const options = copy(given, optionDepth);
    const render: Component<FenceArg> = (internals, fence) =>
      Block(internals, { fence, options }) as object;
    const renderer = Object.assign(render, { options });
    made.add(new WeakRef(renderer));
    return renderer;
  };
}

/** Lays `labels` over the defaults. One that is `undefined`, as a missing translation is, yields. */
export function withDefaults<Labels extends object>(defaults: Labels, labels?: Partial<Labels>) {
  const given = Object.entries(labels ?? {}).filter(([, label]) => label);
  return { ...defaults, ...Object.fromEntries(given) } as Labels;
}

export const labelsRule: Rule = [
  recordOf((label) => label === undefined || isString(label)),
  'an object of strings',
];

export const themesRule: Rule = [
  (value) => Boolean(Object(value).light && Object(value).dark),
  'an object with a light and a dark theme',
];
