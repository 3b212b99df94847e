import type { Element } from 'hast';
import { attributeName, listSeparator } from './attribute-name.js';
import type { Namespace } from '../base/namespace.js';
import type { Attributes } from '../base/renderer-types.js';

const xlink = 'http://www.w3.org/1999/xlink';

// On these, `true` and `false` are words to write out.
const enumerated = /^(aria-|(contenteditable|draggable|spellcheck)$)/;

/** hast properties → attributes, ready to spread. */
export function toProps({ properties }: Element, namespace: Namespace): Attributes {
  const props: Attributes = {};
  for (const property in properties) {
    let value = properties[property];
    if (value === null || value === undefined || Number.isNaN(value)) continue;

    const name = attributeName(property, namespace === 'svg');
    if (Array.isArray(value)) value = value.join(listSeparator(property));
    else if (typeof value === 'boolean') {
      if (enumerated.test(name)) value = String(value);
      else if (name.includes('-') || name === 'download') value = value ? '' : undefined;
    }
    if (value !== undefined) props[name] = value;
  }
  return props;
}

/** Changes an element's attributes from `before` to `props`. */
export function writeAttributes(
  element: HTMLElement,
  props: Attributes,
  before?: Attributes,
): void {
  for (const name in { ...before, ...props }) {
    const value: unknown = props[name];
    const text = value === true ? '' : String(value);
    // Reading first spares a hydrated frame a reload, and makes Chromium remove a style in full.
    const current = element.getAttribute(name);

    if (value === undefined || value === false) element.removeAttribute(name);
    else if (text === current) continue;
    // A Content Security Policy refuses the attribute, but not this.
    else if (name === 'style') element.style.cssText = text;
    else if (name.startsWith('xlink:')) element.setAttributeNS(xlink, name, text);
    else element.setAttribute(name, text);
  }
  // The attribute mutes only an element that a parser made.
  if (props.muted && element instanceof HTMLMediaElement) element.muted = true;
}

/** The theme promises this, and CSS cannot do it. It runs before the browser starts to load. */
export function loadLazilyInTheme(image: HTMLElement): void {
  if (image.closest('.sveltedown') && !image.hasAttribute('loading')) {
    image.setAttribute('loading', 'lazy');
  }
}
