import type { Element } from 'hast';
import { toJsxRuntime } from 'hast-util-to-jsx-runtime';
import { createAttachmentKey } from 'svelte/attachments';
import type { Namespace } from './namespace.js';
import type { Attributes } from './types.js';

const jsx = (_type: unknown, props: Attributes) => props;

// On these, `true` and `false` are words to write out.
const enumerated = /^(aria-|(contenteditable|draggable|spellcheck)$)/;

/** hast properties → attributes, ready to spread. */
export function toProps({ tagName, properties }: Element, namespace: Namespace): Attributes {
  if (Object.keys(properties).length === 0) return {};

  // The runtime would parse `style` into an object, and Svelte wants the text.
  const { style, ...rest } = properties;
  const props: Attributes = toJsxRuntime(
    { type: 'element', tagName, properties: rest, children: [] },
    {
      Fragment: null,
      jsx,
      jsxs: jsx,
      space: namespace === 'svg' ? 'svg' : 'html',
      elementAttributeNameCase: 'html',
      tableCellAlignToStyle: false,
      passKeys: false,
    },
  );
  if (style) props.style = String(style);

  for (const name in props) {
    if (typeof props[name] !== 'boolean') continue;
    if (enumerated.test(name)) props[name] = String(props[name]);
    else if (name.includes('-') || name === 'download') props[name] = props[name] ? '' : undefined;
  }
  return props;
}

// Svelte sets these as properties or as listeners, or without their namespace.
const setByHand = /^(checked|selected|muted|value|xlink:.*|on.+)$/;
const attachmentKey = createAttachmentKey();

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
export function toOwnAttributes(props: Attributes): Attributes {
  const attributes: Attributes = {};
  const byHand: [string, unknown][] = [];

  for (const [name, value] of Object.entries(props)) {
    if (setByHand.test(name) && value !== false) byHand.push([name, value]);
    // A number would go to a setter, and some throw: `input.size = 0`.
    if (!/^on./.test(name)) attributes[name] = typeof value === 'number' ? String(value) : value;
  }
  if (byHand.length === 0) return attributes;
  // Setting `value` as a property throws on a file input, and on `progress` unless it is a number.
  if (typeof document !== 'undefined') delete attributes.value;
  return {
    ...attributes,
    [attachmentKey]: (element: globalThis.Element) => setAttributes(element, byHand),
  };
}
