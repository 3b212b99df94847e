import type { Element, ElementContent } from 'hast';
import { find, html, svg } from 'property-information';
import { escapeAttribute } from '../html.js';
import { acceptedName } from '../syntax/attributes.js';
import { placeholderTag } from '../tree/document.js';
import { Computed } from './values.js';

// On these, `true` and `false` are words to write out.
const enumerated = /^(aria-|(contenteditable|draggable|spellcheck)$)/;

/** hast properties → attributes, as a renderer gets them at run time. */
export function toProps({ properties }: Element, inSvg: boolean) {
  const props: Record<string, string | number | boolean | Computed> = {};
  for (const key in properties) {
    const value = properties[key];
    if (value === null || value === undefined || Number.isNaN(value)) continue;
    const { attribute, commaSeparated } = find(inSvg ? svg : html, key);

    if (Array.isArray(value)) props[attribute] = value.join(commaSeparated ? ', ' : ' ');
    else if (typeof value !== 'boolean') props[attribute] = value;
    else if (enumerated.test(attribute)) props[attribute] = String(value);
    else if (!attribute.includes('-') && attribute !== 'download') props[attribute] = value;
    else if (value) props[attribute] = '';
  }
  return props;
}

export function printAttributes(element: Element, inSvg: boolean): string {
  let code = '';
  for (const [key, value] of Object.entries(toProps(element, inSvg))) {
    const name = value !== false && acceptedName(key === 'slot' ? 'Slot' : key);
    if (!name) continue;
    if (value instanceof Computed) code += ` ${name}={${value.code}}`;
    else code += value === true ? ` ${name}` : ` ${name}="${escapeAttribute(String(value))}"`;
  }
  return code;
}

/** An element as a renderer's `node`: without positions, and without Svelte syntax. */
export function toNodeProp({ tagName, properties, children, data }: Element): Element {
  const kept = children.flatMap((child): ElementContent | [] => {
    if (child.type === 'element') return child.tagName === placeholderTag ? [] : toNodeProp(child);
    return child.type === 'text' ? { type: 'text', value: child.value } : [];
  });
  const meta = data?.meta ? { data: { meta: data.meta } as Element['data'] } : {};
  return { type: 'element', tagName, properties, children: kept, ...meta };
}
