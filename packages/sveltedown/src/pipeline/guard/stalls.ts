// Markup that runs no script, and yet can stall a browser for minutes.

import type { Element } from 'hast';
import { visitElements } from '../tree.js';

const mostChildren = 1000;
const mostReused = 100;

/** Chromium goes through all the children of these at each one that is added. */
export function isOverfull({ tagName, properties, children }: Element, inMath: boolean): boolean {
  return (
    children.length > mostChildren &&
    (inMath ||
      /^(bdi|fieldset|option|picture|select)$/.test(tagName) ||
      /auto/i.test(String(properties.dir)))
  );
}

/** Whether one of the attributes that `names` matches refers to another SVG element. */
export function refers({ properties }: Element, names: RegExp): boolean {
  return Object.keys(properties).some(
    (name) => names.test(name) && /url/i.test(String(properties[name])),
  );
}

/**
 * SVG draws an element anew for each reference to it, so ten levels of ten references take for ever.
 * `isPainted` says that the element inherits a reference.
 */
export function isCostlyToReuse(element: Element, isPainted: boolean): boolean {
  const paints = /^(pattern|marker|mask|clipPath|filter)$/.test(element.tagName);
  let room = isPainted && /^(pattern|marker|mask)$/.test(element.tagName) ? 0 : mostReused;
  visitElements({ type: 'root', children: [element] }, (inner) => {
    if (/^(use|feImage)$/.test(inner.tagName) || (paints && refers(inner, /./))) room = 0;
    return room-- > 0;
  });
  return room < 0;
}
