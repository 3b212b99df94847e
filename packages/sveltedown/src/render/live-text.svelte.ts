import { untrack, type Snippet } from 'svelte';
import { TextWriter } from './text-writer.js';
import type { TextView } from './views.svelte.js';

function watch(marker: unknown, getView: () => TextView): void {
  if (typeof Node === 'undefined' || !(marker instanceof Node)) return;
  const view = untrack(getView);
  const initial = view.current;
  let writer: TextWriter | undefined;
  const write = () => {
    (writer ??= new TextWriter(marker, initial)).write(view.current, view.fresh);
    view.fresh = 0;
  };
  let drawn = false;

  $effect.pre(() => {
    void view.version;
    if (drawn) write();
    drawn = true;
  });
  // The text node does not exist until the template has run.
  if (view.fresh) $effect(write);
}

/**
 * Goes just before `{view.current}` in a template, and writes each later change to that text node.
 * Svelte offers no handle on a text node, but it calls a snippet with the node at the snippet's
 * place. This one draws nothing, on the server too.
 */
export const liveText = watch as unknown as Snippet<[TextView]>;
