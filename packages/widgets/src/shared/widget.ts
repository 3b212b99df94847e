import type { Component } from 'svelte';
import type { FenceArg } from 'sveltedown';
import { configure } from 'sveltedown/extension';
import type { Labels, WidgetOptions } from './options.js';
import Widget from './Widget.svelte';

export type Kind = 'tree' | 'chart' | 'progress' | 'gantt' | 'form';

export interface ViewProps<Options = WidgetOptions> {
  /** The block as it was at the last frame. */
  fence: FenceArg;
  options: Options;
  labels: Labels;
}

export interface Definition<Options> {
  kind: Kind;
  /** Characters in the body. */
  maxLength: number;
  view?: Component<ViewProps<Options>>;
  load?: () => Promise<{ default: Component<ViewProps<Options>> }>;
}

export interface Settings<Options> {
  definition: Definition<Options>;
  given: Options;
}

/** Makes a widget's fence renderer for the options that an app gives. */
export function defineWidget<Options extends WidgetOptions>(definition: Definition<Options>) {
  const rendererFor = configure<Settings<Options>>(Widget);
  return (given: Options): Component<FenceArg> => rendererFor({ definition, given });
}
