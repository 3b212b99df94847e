// Snippets that a template cannot express. They are all that we assume of Svelte's inside:
// a snippet is a function whose first argument is where to draw. In the browser that is a DOM node,
// and each later argument is a function that returns the value.

import { BROWSER } from 'esm-env';
import type { Snippet } from 'svelte';
import type { ChildrenView, ElementView, Item, Shown, TextView } from './views.svelte.js';
import { syncAttributes, syncText, watch, whenFilled } from './watch.svelte.js';

interface ServerTarget {
  global: { transformError: (error: unknown) => unknown };
}

type Target = Node | ServerTarget;
type Draw = (target: Target, ...rest: unknown[]) => void;

/** A snippet that calls the one for its view's kind. A kind never changes, so no `{#if}` is due. */
export function byKind(
  snippets: Partial<Record<Shown['kind'], Snippet<[never]>>>,
  otherwise?: Snippet<[never]>,
): Snippet<[Shown]> {
  const draw: Draw = (target, view) => {
    const { kind } = BROWSER ? (view as () => Shown)() : (view as Shown);
    ((snippets[kind] ?? otherwise) as unknown as Draw)(target, view);
  };
  return draw as unknown as Snippet<[Shown]>;
}

/** True for the rest of a task in which the server's HTML was met. */
let mayBeHydrating = false;

const keepLive: Draw = (target, getText, getItem) => {
  if (!BROWSER) return;
  const marker = target as Comment;
  // A new marker is still in its template's fragment.
  if (!mayBeHydrating && (marker.parentElement || marker.isConnected)) {
    mayBeHydrating = true;
    queueMicrotask(() => (mayBeHydrating = false));
  }
  const text = syncText(marker, (getText as () => TextView)());
  const item = (getItem as (() => ElementView) | undefined)?.();
  if (!item || !/^(html|svg|mathml|void|rawText)$/.test(item.kind)) return watch(text);
  watch(text, syncAttributes(marker.previousElementSibling as HTMLElement, item));
};

/**
 * Draws nothing, and keeps up to date the text node just after it and the attributes of the item
 * just before it. Svelte offers no other handle on a text node.
 */
export const live = keepLive as unknown as Snippet<[TextView, Item?]>;

const marks: Comment[] = [];

/** Draws nothing, and tells `leanElement` its place. */
export const mark = ((marker: Comment) => marks.push(marker)) as unknown as Snippet;

interface ElementParts {
  /** Draws the element with `<svelte:element>`, which the server and hydration need. */
  general: Snippet<[Item]>;
  /** Draws `mark` and the element's tail. Svelte moves and removes all that lies between them. */
  bounds: Snippet<[Item]>;
  list: Snippet<[ChildrenView]>;
}

/** A snippet for HTML elements, with half the DOM nodes and effects of `<svelte:element>`. */
export function leanElement(parts: ElementParts): Snippet<[ElementView]> {
  const { general, bounds, list } = parts as unknown as Record<keyof ElementParts, Draw>;
  const draw: Draw = (target, getView) => {
    if (!BROWSER || mayBeHydrating) return general(target, getView);
    const view = (getView as () => ElementView)();
    const { children, tail } = view;
    const element = document.createElement(view.tagName);

    // Svelte takes the first nodes that are drawn for the item's own.
    bounds(target, getView);
    const start = marks.pop()!;
    if (view.kind === 'html') element.append(children.lead.current);
    const lead = syncText(element, children.lead, true);
    watch(syncAttributes(element, view), lead, syncText(element, tail));
    whenFilled(children, () => list(element.appendChild(new Text()), () => children));
    start.after(element);
  };
  return draw as unknown as Snippet<[ElementView]>;
}

const catchOnServer: Draw = (target, content, onerror) => {
  if (BROWSER) return (content as () => Draw)()(target);

  const { global } = target as ServerTarget;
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
