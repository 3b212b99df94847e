import type { Component } from 'svelte';
import { copy, equal, optionDepth } from '../base/equal.js';
import type { FenceArg } from '../base/renderer-types.js';

export interface ConfiguredProps<Options, Arg = FenceArg> {
  /** What a renderer gets. Its getters are passed on unread. */
  arg: Arg;
  options: Options;
}

/**
 * Makes renderers that are `Block` with fixed options. Equal options give the same renderer
 * for as long as it is in use, so an extension that is written inline remounts nothing.
 */
export function configure<Options, Arg extends object = FenceArg>(
  Block: Component<ConfiguredProps<Options, Arg>>,
) {
  type Renderer = Component<Arg> & { options: Options };
  const made = new Set<WeakRef<Renderer>>();

  return (given: Options): Component<Arg> => {
    for (const reference of made) {
      const renderer = reference.deref();
      if (!renderer) made.delete(reference);
      else if (equal(renderer.options, given, optionDepth)) return renderer;
    }
    const options = copy(given, optionDepth);
    const render: Component<Arg> = (internals, arg) => Block(internals, { arg, options }) as object;
    const renderer = Object.assign(render, { options });
    made.add(new WeakRef(renderer));
    return renderer;
  };
}
