// Markup that runs no script, and yet can stall a browser for minutes. Each rule looks at one element
// and what it holds, so a stream and a whole pass agree. `limits.density` bounds how many there are.

import type { Element } from 'hast';
import type { Namespace } from '../base/namespace.js';
import { isAuthored, visitElements } from '../base/tree.js';

export const mostLayers = 16;
/** A box with a layout of its own may lay out all that it holds several times. */
const layoutLayers = 4;
const mostChildren = 1000;
/** In characters of attributes. An element counts as `elementSize` of them. */
const mostReused = 1000;
const elementSize = 100;

/** Common blocks, and inline tags that draw nothing of their own. These cost the same at any depth. */
const plainTag =
  /^(p|div|h\d|[dou]l|li|d[dt]|blockquote|t(able|head|body|foot|[dhr])|details|summary|section|b|em|i|span|strong)$/;

/** No size makes these safe: one dashed line, for one, can have a million dashes. */
const unbounded = /^(filter|marker-?mid|stroke-?dasharray|(column|row)span)$/i;
const drawsAnother = /^(mask|clip-?path|marker-?(start|end))$/i;

/** How much this element adds to the work of laying out and painting each thing inside it. */
export function layersOf(element: Element, namespace: Namespace, isRendered: boolean): number {
  const { tagName, properties, children } = element;
  if (children.length === 0 || !isAuthored(element)) return 0;
  if (tagName === 'math' || /display|float/i.test(String(properties.style))) return layoutLayers;
  const isPlain =
    isRendered || namespace === 'mathml' || (namespace === 'html' && plainTag.test(tagName));
  return isPlain && !properties.style ? 0 : 1;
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

/** SVG draws an element anew for each reference to it, so ten levels of ten references never end. */
function isCostlyToReuse(element: Element): boolean {
  let room = mostReused;
  visitElements({ type: 'root', children: [element] }, ({ tagName, properties }) => {
    room -= elementSize + Object.values(properties).join().length;
    // A pattern is inherited, and each letter is a shape, so these may stand for thousands.
    if (/^(use|text|foreignObject|pattern)$/.test(tagName)) room = -1;
    if (Object.keys(properties).some((name) => drawsAnother.test(name))) room = -1;
    return room >= 0;
  });
  return room < 0;
}

/** Takes from an SVG or MathML element what would multiply the work of drawing it. */
export function withoutMultipliers(element: Element, namespace: Namespace): Element {
  if (namespace === 'html' || !isAuthored(element)) return element;
  const { tagName, properties } = element;
  const multiplies = ([name, value]: [string, unknown]) =>
    unbounded.test(name) ||
    // Only this form is counted in the density.
    (drawsAnother.test(name) && !/^url/.test(String(value))) ||
    // On a group, each shape inside would inherit it.
    (/^marker-?(start|end)/i.test(name) && !/^(path|line|polyline|polygon)$/.test(tagName)) ||
    (name === 'id' && namespace === 'svg' && isCostlyToReuse(element));
  const entries = Object.entries(properties);
  const kept = entries.filter((entry) => !multiplies(entry));
  return kept.length < entries.length
    ? { ...element, properties: Object.fromEntries(kept) }
    : element;
}
