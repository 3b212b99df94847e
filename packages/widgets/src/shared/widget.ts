import type { Component } from 'svelte';
import type { FenceArg } from 'sveltedown';
import { isRecord, type Labels, type WidgetOptions } from './options.js';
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

function isSame(a: unknown, b: unknown): boolean {
  if (!isRecord(a) || !isRecord(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

function snapshot<Value>(value: Value): Value {
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, snapshot(item)]);
  return Object.fromEntries(entries) as Value;
}

/** Makes fence renderers. Equal options give the same one, so inline options remount nothing. */
export function defineWidget<Options extends WidgetOptions>(definition: Definition<Options>) {
  type Renderer = Component<FenceArg> & { options: Options };
  let inUse: WeakRef<Renderer>[] = [];

  return (given: Options): Component<FenceArg> => {
    inUse = inUse.filter((reference) => reference.deref());
    const known = inUse.find((reference) => isSame(reference.deref()!.options, given));
    if (known) return known.deref()!;

    const options = snapshot(given);
    const render: Component<FenceArg> = (internals, fence) =>
      Widget(internals, { definition, fence, options }) as object;
    const renderer = Object.assign(render, { options });
    inUse.push(new WeakRef(renderer));
    return renderer;
  };
}
