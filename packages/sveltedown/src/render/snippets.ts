// Snippets that a template cannot express. They are all that we assume of Svelte's inside:
// a snippet is a function whose first argument is where to draw. In the browser that is a DOM node,
// and each later argument is a function that returns the value.

import { BROWSER } from 'esm-env';
import type { Snippet } from 'svelte';
import { keepElement, keepGroup, type DrawList, type Unadopted } from './adopt.js';
import { nodesOf, type ElementSketch } from './sketch.js';
import type {
  ChildrenView,
  ElementView,
  GroupView,
  Item,
  Shown,
  TextView,
} from './views.svelte.js';
import { syncAttributes, syncText, watch, runWhenDrawn } from './watch.svelte.js';

interface ServerTarget {
  global: { transformError: (error: unknown) => unknown };
}

type Target = Node | ServerTarget;
type Draw = (target: Target, ...rest: unknown[]) => void;

/** A snippet that calls the one for its view's kind. A kind never changes, so no `{#if}` is due. */
export function byKind(
  snippets: Partial<Record<Shown['kind'], Snippet<[never]>>>,
  otherwise?: Snippet<[never]>,
): Snippet<[Shown, Unadopted?]> {
  const draw: Draw = (target, view, ...rest) => {
    const { kind } = BROWSER ? (view as () => Shown)() : (view as Shown);
    ((snippets[kind] ?? otherwise) as unknown as Draw)(target, view, ...rest);
  };
  return draw as unknown as Snippet<[Shown, Unadopted?]>;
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
  const element = marker.previousElementSibling as HTMLElement;
  runWhenDrawn(element, item);
  watch(text, syncAttributes(element, item));
};

/**
 * Draws nothing, and keeps up to date the text node just after it and the attributes of the item
 * just before it. Svelte offers no other handle on a text node.
 */
export const live = keepLive as unknown as Snippet<[TextView, Item?]>;

const marks: Comment[] = [];

/** Draws nothing, and tells `lean` its place. */
export const mark = ((marker: Comment) => marks.push(marker)) as unknown as Snippet;

interface LeanParts {
  /** Draws with `<svelte:element>` or `{#each}`, which the server and hydration need. */
  general: Snippet<[Shown]>;
  /** Draws `mark` and a text. Svelte moves and removes all that lies between them. */
  bounds: Snippet<[string]>;
  list: Snippet<[ChildrenView | GroupView, Unadopted?]>;
}

/** A snippet for elements and groups, which leaves to a sketch all that it can. */
export function lean(parts: LeanParts): Snippet<[Shown, Unadopted?]> {
  const { general, bounds, list } = parts as unknown as Record<keyof LeanParts, Draw>;
  const drawList: DrawList = (anchor, view, unadopted) =>
    list(
      anchor,
      () => view,
      () => unadopted,
    );

  const draw: Draw = (target, getView, getUnadopted) => {
    if (!BROWSER) return general(target, getView);
    const view = (getView as () => ElementView | GroupView)();
    const unadopted = (getUnadopted as (() => Unadopted | undefined) | undefined)?.();
    const old = unadopted?.get(view);
    if (!old && mayBeHydrating) return general(target, getView);

    // Svelte takes the first nodes that are drawn for the item's own.
    const tail = old || view.kind === 'group' ? '' : view.tail.current;
    bounds(target, () => tail);
    const end = marks.pop()!.nextSibling!;
    if (old) {
      unadopted!.delete(view);
      // Moving the sketch would end a selection. So all that the list has drawn moves to it, from
      // the fragment in which a list is first drawn.
      const drawn = end.parentNode!;
      const nodes = nodesOf(old);
      nodes.at(-1)!.after(end);
      while (drawn.firstChild !== target) nodes[0].before(drawn.firstChild!);
    }
    if (view.kind === 'group') keepGroup(view, end, drawList, old);
    else keepElement(view, end, drawList, old as ElementSketch | undefined);
  };
  return draw as unknown as Snippet<[Shown, Unadopted?]>;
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
