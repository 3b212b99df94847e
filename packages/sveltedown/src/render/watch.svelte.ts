// Effects that keep drawn DOM nodes in step with their views.

import { untrack } from 'svelte';
import { writeAttributes } from './attributes.js';
import { TextWriter } from './text-writer.js';
import type { Attributes } from './types.js';
import type { ChildrenView, ElementView, TextView } from './views.svelte.js';

/** Reads a view, and writes to the DOM what has changed since the last call. */
type Sync = () => void;

/** The text node is the first child of `marker` if `isInside`, else its next sibling. */
export function syncText(marker: Node, view: TextView, isInside = false): Sync {
  const initial = view.current;
  let writer: TextWriter | undefined;
  let written = view.version;
  const write = () => {
    (writer ??= new TextWriter(marker, isInside, initial)).write(view.current, view.fresh);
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

const noAttributes: Attributes = {};

export function syncAttributes(element: HTMLElement, view: ElementView): Sync {
  let before = noAttributes;
  const { onDrawn } = view;
  if (onDrawn) $effect(() => onDrawn(element));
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

/** Calls `draw` once `view` has items. Most elements only ever hold text. */
export function whenFilled(view: ChildrenView, draw: () => void): void {
  if (view.shown.length > 0) return draw();
  let isFirstRun = true;
  $effect.pre(() => {
    // The second run reads nothing, so no third comes to undo it.
    if (isFirstRun) void view.shown;
    else untrack(draw);
    isFirstRun = false;
  });
}
