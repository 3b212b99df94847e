// Draws one item of a list as a sketch, and hands its children to Svelte when they first change.

import { nodesOf, sketchElement, sketchInto, type Sketch } from './sketch.js';
import type { ChildrenView, ElementView, GroupView, Shown } from './views.svelte.js';
import { syncAttributes, syncText, watch, when } from './watch.svelte.js';

/** The sketches that a list has yet to take as its items. */
export type Unadopted = Map<Shown, Sketch>;

/** Draws an `{#each}` before `anchor`. */
export type DrawList = (anchor: Node, view: ChildrenView | GroupView, unadopted: Unadopted) => void;

function adopt(anchor: Node, view: ChildrenView | GroupView, drawList: DrawList, inner: Sketch[]) {
  const unadopted: Unadopted = new Map(inner.splice(0).map((sketch) => [sketch.view, sketch]));
  drawList(anchor, view, unadopted);
  for (const node of [...unadopted.values()].flatMap(nodesOf)) node.remove();
  unadopted.clear();
}

/** Keeps a group up to date. Unless it has an `old` sketch, it is first drawn before `end`. */
export function keepGroup(view: GroupView, end: ChildNode, drawList: DrawList, old?: Sketch): void {
  const fragment = new DocumentFragment();
  const inner = old?.inner ?? sketchInto(fragment, view.isSketchable ? view.shown : []);
  end.before(fragment);
  when(
    () => !view.isSketchable,
    () => adopt(end, view, drawList, inner),
  );
}

/** The same for an element and the text after it. */
export function keepElement(
  view: ElementView,
  end: ChildNode,
  drawList: DrawList,
  sketch = sketchElement(view),
): void {
  const { element, inner } = sketch;
  const { children } = view;
  const isNew = !element.parentNode;
  watch(
    syncAttributes(element, view, sketch.props),
    syncText(element, children.lead, sketch.lead, true),
    syncText(element, view.tail, sketch.tail),
  );
  when(
    // Most elements only ever hold text, and need no list.
    () => !view.isSketchable && children.shown.length + inner.length > 0 && !children.waiting,
    () => adopt(element.appendChild(new Text()), children, drawList, inner),
  );
  if (isNew) end.before(element);
}
