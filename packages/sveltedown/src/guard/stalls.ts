// Markup that runs no script, but whose cost to a browser grows faster than its length. Each rule
// looks at one element and what it holds, so a stream and a whole pass agree.

import type { Element } from 'hast';
import type { Namespace } from '../base/namespace.js';
import { isAuthored, visitElements } from '../base/tree.js';

export const mostNestedLayouts = 8;
const mostChildren = 1000;
const mostReused = 100;

const drawsAnother = /^(mask|clip-?path|marker-?(start|mid|end)?|filter)$/i;

/** Such a box may lay out all that it holds several times, so nesting them is exponential. */
export function hasOwnLayout(element: Element): boolean {
  const { tagName, properties, children } = element;
  if (children.length === 0 || !isAuthored(element)) return false;
  return tagName === 'math' || /display|float/i.test(String(properties.style));
}

/** Chromium goes through all the children of these at each one that is added. */
export function isOverfull(element: Element, namespace: Namespace): boolean {
  const { tagName, properties, children } = element;
  return (
    children.length > mostChildren &&
    (namespace === 'mathml' ||
      /^(bdi|fieldset|option|picture|select)$/.test(tagName) ||
      /auto/i.test(String(properties.dir)))
  );
}

function isCostlyToReuse(element: Element): boolean {
  let count = 0;
  let refersOn = false;
  visitElements({ type: 'root', children: [element] }, ({ tagName, properties }) => {
    count++;
    // A pattern is inherited as a fill, so it needs no reference of its own.
    refersOn ||= /^(use|foreignObject|pattern|feImage)$/.test(tagName);
    refersOn ||= Object.keys(properties).some((name) => drawsAnother.test(name));
    return count <= mostReused && !refersOn;
  });
  return count > mostReused || refersOn;
}

/**
 * SVG draws an element anew for each reference to it, so ten levels of ten references never end.
 * An element that is large, or that refers to others, loses the `id` that a reference needs.
 */
export function withoutCostlyId(element: Element, namespace: Namespace): Element {
  const isTarget = namespace === 'svg' && element.properties.id !== undefined;
  if (!isTarget || !isAuthored(element) || !isCostlyToReuse(element)) return element;
  const { id, ...properties } = element.properties;
  return { ...element, properties };
}
