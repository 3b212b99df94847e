// Three snippets that a template cannot express. They are all that we assume of Svelte's inside:
// a snippet is a function whose first argument is where to draw. In the browser that is a DOM node,
// and each later argument is a function that returns the value.

import type { Snippet } from 'svelte';
import { writeAttributes } from './attributes.js';
import { TextWriter } from './text-writer.js';
import type { Attributes } from './types.js';
import type { ElementView, Shown, TextView } from './views.svelte.js';

interface ServerTarget {
  global: { transformError: (error: unknown) => unknown };
}

type Target = Node | ServerTarget;
type Draw = (target: Target, ...rest: unknown[]) => void;

const inBrowser = (target: Target): target is Node => 'nodeType' in target;

/** A snippet that calls the one for its view's kind. A kind never changes, so no `{#if}` is due. */
export function byKind(snippets: Record<Shown['kind'], Snippet<[never]>>): Snippet<[Shown]> {
  const draw: Draw = (target, view) => {
    const { kind } = inBrowser(target) ? (view as () => Shown)() : (view as Shown);
    (snippets[kind] as unknown as Draw)(target, view);
  };
  return draw as unknown as Snippet<[Shown]>;
}

function watchText(marker: Node, view: TextView): void {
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
  if (view.onDrawn) $effect(view.onDrawn);
}

function watchAttributes(element: HTMLElement, view: ElementView): void {
  let before: Attributes = {};
  $effect.pre(() => {
    writeAttributes(element, view.props, before);
    before = view.props;
  });
  const { onDrawn } = view;
  if (onDrawn) $effect(() => onDrawn(element));
}

function watch(marker: Target, getText: () => TextView, getItem?: () => Shown): void {
  if (!inBrowser(marker)) return;
  watchText(marker, getText());
  const item = getItem?.();
  if (item && /^(html|svg|mathml|void|rawText)$/.test(item.kind)) {
    watchAttributes((marker as Comment).previousElementSibling as HTMLElement, item as ElementView);
  }
}

/**
 * Draws nothing, and keeps up to date the text node just after it and the attributes of the item
 * just before it. Svelte offers no other handle on a text node.
 */
export const live = watch as unknown as Snippet<[TextView, Shown?]>;

const catchOnServer: Draw = (target, content, onerror) => {
  if (inBrowser(target)) return (content as () => Draw)()(target);

  const { global } = target;
  const { transformError } = global;
  global.transformError = (error) => {
    (onerror as (error: unknown) => void)(error);
    // This goes into the page, so it must not carry the server's message.
    return { message: 'It failed on the server.' };
  };
  try {
    (content as Draw)(target);
  } finally {
    global.transformError = transformError;
  }
};

/**
 * Draws a snippet, and lets a `<svelte:boundary>` in it catch errors on the server too. Svelte does
 * that only for an app that passes `transformError` to `render`, so this stands in for the app.
 */
export const withServerBoundary = catchOnServer as unknown as Snippet<
  [Snippet, (error: unknown) => void]
>;
