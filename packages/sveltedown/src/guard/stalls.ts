// Markup that runs no script, but whose cost to a browser grows faster than its length. Each rule
// looks at one element and what it holds, so a stream and a whole pass agree.

import type { Element } from 'hast';
import type { Namespace } from '../base/namespace.js';
import { isAuthored, visitElements } from '../base/tree.js';

export const mostNestedLayouts = 8;
const mostChildren = 1000;
const mostReused = 100;
/** Each shape of a reused element may draw a pattern. */
const mostInPattern = 10;

const plainShape = /^(g|path|rect|circle|ellipse|line|poly(line|gon)|text|tspan)$/;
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

/** Whether its fill, its stroke or the like is another element. What it holds inherits that. */
export function paintsWithAnother({ properties }: Element): boolean {
  return Object.values(properties).some((value) => /url\s*\(/i.test(String(value)));
}

/** A small pattern of plain shapes can draw no other pattern. */
function isPlainPattern(pattern: Element): boolean {
  let count = 0;
  let isPlain = true;
  visitElements({ type: 'root', children: [pattern] }, (element) => {
    const { tagName, properties } = element;
    isPlain &&= element === pattern || plainShape.test(tagName);
    isPlain &&= count++ <= mostInPattern && !paintsWithAnother(element);
    isPlain &&= !Object.keys(properties).some((name) => /href/i.test(name));
    return isPlain;
  });
  return isPlain;
}

function isCostlyToReuse(element: Element, inheritsPaint: boolean): boolean {
  if (element.tagName === 'pattern') return inheritsPaint || !isPlainPattern(element);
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
export function withoutCostlyId(
  element: Element,
  namespace: Namespace,
  inheritsPaint: boolean,
): Element {
  const isTarget = namespace === 'svg' && element.properties.id !== undefined;
  if (!isTarget || !isAuthored(element) || !isCostlyToReuse(element, inheritsPaint)) return element;
  const { id, ...properties } = element.properties;
  return { ...element, properties };
}
