import type { Element, Properties } from 'hast';
import { toJsxRuntime, type Options } from 'hast-util-to-jsx-runtime';
import type { Namespace } from '../base/namespace.js';
import type { Attributes } from '../base/renderer-types.js';

const jsx = (_: unknown, props: Attributes) => props;
const runtime = {
  Fragment: null,
  jsx,
  jsxs: jsx,
  elementAttributeNameCase: 'html',
  tableCellAlignToStyle: false,
} satisfies Options;

// The runtime would parse `style` into an object, drop `children`, and make `data-set` of `dataset`.
const keptAsWritten = /^([Ss]tyle$|STYLE$|children$|data[a-z])/;

// On these, `true` and `false` are words to write out.
const enumerated = /^(aria-|(contenteditable|draggable|spellcheck)$)/;

/** What Svelte must be given to write a boolean as hast means it. */
function spellBoolean(name: string, value: boolean) {
  if (enumerated.test(name)) return String(value);
  if (name.includes('-') || name === 'download') return value ? '' : undefined;
  return value;
}

/** One element's hast properties as attributes, ready to spread. */
export function toProps({ tagName, properties }: Element, namespace: Namespace): Attributes {
  const converted: Properties = {};
  const written: Attributes = {};
  for (const [name, value] of Object.entries(properties ?? {})) {
    if (keptAsWritten.test(name)) written[name] = Array.isArray(value) ? value.join(' ') : value;
    else converted[name] = value;
  }
  const space = namespace === 'svg' ? 'svg' : 'html';
  const childless: Element = { type: 'element', tagName, properties: converted, children: [] };
  const found = toJsxRuntime(childless, { ...runtime, space }) as Attributes;

  const props: Attributes = {};
  for (const [key, given] of Object.entries({ ...found, ...written })) {
    // The runtime leaves a name that it does not know in camel case.
    const name = space === 'svg' ? key : key.replace(/^aria(?=[A-Z])/, 'aria-').toLowerCase();
    const value: unknown = typeof given === 'boolean' ? spellBoolean(name, given) : given;
    if (value !== undefined && value !== null) props[name] = value;
  }

  // Any style sheet beats `align`. Only keywords are copied, as the guard has not read it as CSS.
  if (/^t[dh]$/.test(tagName) && /^(left|center|right|justify)$/i.test(props.align)) {
    props.style = `text-align: ${props.align}${props.style ? `; ${props.style}` : ''}`;
  }
  return props;
}
