import type { Attributes } from '../base/renderer-types.js';
import { isServer } from './environment.svelte.js';

const xlink = 'http://www.w3.org/1999/xlink';

// Svelte's spread would make these a property or a listener, or miss their namespace. A style can wait.
const notSpread = /^(value|checked|selected|autofocus|style|default.*|on.*|xlink:.*|__value)$/i;

const toText = (value: unknown) => (value === true ? '' : String(value));

/**
 * What an element has when it enters the page, where a frame already needs its `sandbox`. In a browser
 * these are strings, since Svelte sets other values as properties. `writeAttributes` adds the rest.
 */
export function firstAttributes(props: Attributes): Attributes {
  if (isServer) return props;
  const attributes: Attributes = {};
  for (const name in props) {
    if (props[name] !== false && !notSpread.test(name)) attributes[name] = toText(props[name]);
  }
  return attributes;
}

/** Changes an element's attributes from `before` to `props`. */
export function writeAttributes(element: HTMLElement, props: Attributes, before: Attributes): void {
  for (const name in { ...before, ...props }) {
    const value: unknown = props[name];
    const text = toText(value);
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
