import type { Element, ElementContent } from 'hast';
import { equal } from '../base/equal.js';
import { sameShape } from './shape.js';
import type { ElementView, Shape } from './views.svelte.js';

export interface Wanted {
  node: Element;
  shape: Shape;
}

/** Equal but for source positions, which any edit shifts. */
function looksSame(a: ElementContent, b: ElementContent): boolean {
  if (a === b) return true;
  if (a.type !== 'element' || b.type !== 'element') {
    return a.type === b.type && 'value' in a && 'value' in b && a.value === b.value;
  }
  return (
    a.tagName === b.tagName &&
    a.children.length === b.children.length &&
    equal(a.properties, b.properties) &&
    a.children.every((child, index) => looksSame(child, b.children[index]))
  );
}

/**
 * Finds for each wanted element the view that should become it, if there is one. After an edit,
 * equal elements at both ends keep their views, so an insertion shifts nothing.
 */
export function pair(views: ElementView[], wanted: Wanted[], edited: boolean) {
  const paired: (ElementView | undefined)[] = [];
  let start = 0;
  let viewEnd = views.length;
  let wantedEnd = wanted.length;
  const unchanged = (view: number, index: number) =>
    sameShape(views[view].shape, wanted[index].shape) &&
    looksSame(views[view].node!, wanted[index].node);

  if (edited && viewEnd !== wantedEnd) {
    while (start < Math.min(viewEnd, wantedEnd) && unchanged(start, start)) {
      paired[start] = views[start++];
    }
    while (start < Math.min(viewEnd, wantedEnd) && unchanged(viewEnd - 1, wantedEnd - 1)) {
      paired[--wantedEnd] = views[--viewEnd];
    }
  }

  for (let view = start, index = start; view < viewEnd && index < wantedEnd;) {
    if (sameShape(views[view].shape, wanted[index].shape)) {
      paired[index++] = views[view++];
      continue;
    }
    // Skip on the side that has more left, or on both.
    const surplus = viewEnd - view - (wantedEnd - index);
    if (surplus >= 0) view++;
    if (surplus <= 0) index++;
  }
  return paired.map((view) => (view?.children.isForeign ? undefined : view));
}
