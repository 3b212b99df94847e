import type { Element, ElementContent } from 'hast';

const references = ['id', 'htmlFor', 'headers', 'list', 'ariaDescribedBy', 'ariaLabelledBy'];
const svgReferences = [
  'fill',
  'stroke',
  'clipPath',
  'mask',
  'markerStart',
  'markerMid',
  'markerEnd',
];

/** Prefixes an element's id, and whatever refers to ids, except links: see `addLinkTarget`. */
export function prefixIds({ tagName, properties }: Element, prefix: string, custom: boolean): void {
  const prefixed = (id: unknown) =>
    String(id).startsWith(prefix) ? String(id) : prefix + String(id);
  const rewrite = (key: string, change: (value: string) => string) => {
    const value = properties[key];
    if (Array.isArray(value)) properties[key] = value.map((item) => change(String(item)));
    else if (value) properties[key] = change(String(value));
  };

  // The other attributes of the app's own tags are data for its components.
  if (custom) return rewrite('id', prefixed);
  if (tagName !== 'a') rewrite('name', prefixed);
  else if (properties.name) properties.id ??= properties.name;
  for (const key of references) rewrite(key, prefixed);
  for (const key of svgReferences) {
    rewrite(key, (value) => value.replace(/(?<=url\(['"]?#)[^'")]+/g, prefixed));
  }
  if (!/^(use|textPath|pattern|\w+Gradient)$/.test(tagName)) return;
  for (const key of ['href', 'xLinkHref']) {
    if (String(properties[key]).startsWith('#'))
      rewrite(key, (url) => `#${prefixed(url.slice(1))}`);
    else delete properties[key];
  }
}

const tableParts = /^(thead|tbody|tfoot|tr)$/;
const takesNoAnchor =
  /^(img|hr|br|wbr|input|ul|ol|dl|table|details|picture|ruby|select|textarea|audio|video|pre|svg)$/;
const outOfReach = /^(col|colgroup|option|optgroup|source|track)$/;

/**
 * Lets `#id` reach an element whose id was prefixed, and returns what stands in its place. A link
 * cannot be rewritten, since it may mean a heading or the page. But where no element has that id, a
 * browser goes to `<a name>`, which neither `getElementById` nor `window` can see.
 */
export function addLinkTarget(element: Element, name: string): ElementContent[] {
  const anchor: Element = { type: 'element', tagName: 'a', properties: { name }, children: [] };
  if (takesNoAnchor.test(element.tagName)) return [anchor, element];

  let holder: Element | undefined = element;
  while (holder && tableParts.test(holder.tagName)) {
    holder = holder.children.find((child) => child.type === 'element');
  }
  if (holder?.tagName === 'a') holder.properties.name ??= name;
  else if (holder && !outOfReach.test(holder.tagName)) holder.children.unshift(anchor);
  return [element];
}
