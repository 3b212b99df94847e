// A sketch is DOM made without Svelte, at a third of the cost. Most elements never change, so that
// is all they need. At the first change inside one, Svelte adopts its children where they stand.
//
// Invariant: a sketch shows its view for as long as that view's `isSketchable` is true.

import { writeAttributes } from './attributes.js';
import type { Attributes } from '../base/renderer-types.js';
import type { ElementView, GroupView, Shown } from './views.svelte.js';
import { runWhenDrawn } from './watch.svelte.js';

/** What was drawn for an element, which may be older than its view. */
export interface ElementSketch {
  view: ElementView;
  element: HTMLElement;
  props: Attributes;
  lead: string;
  tail: string;
  inner: Sketch[];
}

export type Sketch = ElementSketch | { view: GroupView; inner: ElementSketch[] };

const namespaces = { svg: '2000/svg', mathml: '1998/Math/MathML' };

function createElement({ namespace, tagName }: ElementView): HTMLElement {
  if (namespace === 'html') return document.createElement(tagName);
  const uri = `http://www.w3.org/${namespaces[namespace]}`;
  return document.createElementNS(uri, tagName) as HTMLElement;
}

/** Makes an element with its first text, and with its children too if they can be sketched. */
export function sketchElement(view: ElementView): ElementSketch {
  const { props, children } = view;
  const lead = children.lead.current;
  const element = createElement(view);
  writeAttributes(element, props);
  runWhenDrawn(element, view);
  if (view.kind !== 'void') element.append(lead);
  const inner = view.isSketchable ? sketchInto(element, children.placed) : [];
  return { view, element, props, lead, tail: view.tail.current, inner };
}

export function sketchInto(parent: ParentNode, views: Shown[]): Sketch[] {
  return views.map((view) => {
    if (view.kind === 'group') return { view, inner: sketchInto(parent, view.shown) } as Sketch;
    const sketch = sketchElement(view as ElementView);
    // One call for both would go through a fragment.
    parent.append(sketch.element);
    parent.append(sketch.tail);
    return sketch;
  });
}

/** The nodes that a sketch put into its parent. */
export function nodesOf(sketch: Sketch): ChildNode[] {
  return 'element' in sketch
    ? [sketch.element, sketch.element.nextSibling!]
    : sketch.inner.flatMap(nodesOf);
}
