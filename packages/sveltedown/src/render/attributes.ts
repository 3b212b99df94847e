import type { Element } from 'hast';
import { createAttachmentKey } from 'svelte/attachments';
import { attributeName, listSeparator } from './attribute-name.js';
import type { Namespace } from './namespace.js';
import type { Attributes } from './types.js';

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

// Svelte sets these as properties or as listeners, or without their namespace.
const setByHand = /^(checked|selected|muted|value|xlink:.*|on.+)$/;
const attachmentKey = createAttachmentKey();
const styleKey = createAttachmentKey();

/** The theme promises this, and CSS cannot do it. It runs before the browser starts to load. */
function loadLazilyInTheme(image: HTMLImageElement) {
  if (!image.hasAttribute('loading') && image.closest('.sveltedown')) image.loading = 'lazy';
}

/** Chromium leaves `style=""` behind when a style that was never read is removed. */
function removeStyle(element: globalThis.Element) {
  if (element.hasAttribute('style')) element.removeAttribute('style');
}

function setAttributes(element: globalThis.Element, entries: [string, unknown][]) {
  for (const [name, value] of entries) {
    const text = value === true ? '' : String(value);
    if (name.startsWith('xlink:')) {
      element.removeAttribute(name);
      element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
    } else element.setAttribute(name, text);
  }
  return () => entries.forEach(([name]) => element.removeAttribute(name));
}

/** What to spread on an element that we draw ourselves, so that it equals the HTML's. */
export function toOwnAttributes(
  props: Attributes,
  tagName: string,
  before: Attributes,
): Attributes {
  const attributes: Attributes = tagName === 'img' ? { [attachmentKey]: loadLazilyInTheme } : {};
  const byHand: [string, unknown][] = [];

  for (const [name, value] of Object.entries(props)) {
    if (setByHand.test(name) && value !== false) byHand.push([name, value]);
    // A number would go to a setter, and some throw: `input.size = 0`.
    if (!/^on./.test(name)) attributes[name] = typeof value === 'number' ? String(value) : value;
  }
  if (before.style && !props.style) attributes[styleKey] = removeStyle;
  if (byHand.length === 0) return attributes;
  // Setting `value` as a property throws on a file input, and on `progress` unless it is a number.
  if (typeof document !== 'undefined') delete attributes.value;
  return {
    ...attributes,
    [attachmentKey]: (element: globalThis.Element) => setAttributes(element, byHand),
  };
}
