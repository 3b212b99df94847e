// Effects that keep drawn DOM nodes in step with their views.

import { untrack } from 'svelte';
import { writeAttributes } from './attributes.js';
import { createTextWriter, type TextWriter } from './text-writer.js';
import type { Attributes } from '../base/renderer-types.js';
import type { ElementView, TextView } from './views.svelte.js';

/** Reads a view, and writes to the DOM what has changed since the last call. */
type Sync = () => void;

/** The text node holds `initial`. It is the first child of `marker` if `isInside`, else the next node. */
export function syncText(
  marker: Node,
  view: TextView,
  initial = view.current,
  isInside = false,
): Sync {
  let writer: TextWriter | undefined;
  let written = view.fresh || initial === view.current ? view.version : -1;
  const write = () => {
    (writer ??= createTextWriter(marker, isInside, initial))(view.current, view.fresh);
    view.fresh = 0;
  };

  view.isDrawn = true;
  // The text node does not exist until the template has run.
  if (view.fresh) $effect(write);
  if (view.onDrawn) $effect(view.onDrawn);
  return () => {
    if (written !== (written = view.version)) write();
  };
}

export function runWhenDrawn(element: HTMLElement, { onDrawn }: ElementView): void {
  if (onDrawn) $effect(() => onDrawn(element));
}

/** `before` is what the element has now. */
export function syncAttributes(element: HTMLElement, view: ElementView, before?: Attributes): Sync {
  return () => {
    if (view.props !== before) writeAttributes(element, view.props, before);
    before = view.props;
  };
}

/** One effect serves them all, as effects are much of what an element costs. */
export function watch(...syncs: Sync[]): void {
  $effect.pre(() => {
    for (const sync of syncs) sync();
  });
}

/** Calls `draw` once, as soon as `isDue`. */
export function when(isDue: () => boolean, draw: () => void): void {
  if (isDue()) return draw();
  $effect.pre(() => {
    // The run that draws reads nothing, so no other comes to undo it.
    if (untrack(isDue)) untrack(draw);
    else isDue();
  });
}
