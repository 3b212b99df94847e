import type { Element, Properties, Root } from 'hast';

const namesIds =
  /^(id|htmlFor|headers|list|aria(ActiveDescendant|Controls|DescribedBy|Details|ErrorMessage|FlowTo|LabelledBy|Owns))$/i;
const holdsFragment = /^(href|xLinkHref|useMap)$/;
const holdsPaint = /^(fill|stroke|clipPath|mask|filter|marker(Start|Mid|End))$/;

function prefixed(key: string, value: string, tagName: string, prefix: string): string {
  const isTargetName = key === 'name' && (tagName === 'a' || tagName === 'map');
  if (namesIds.test(key) || isTargetName) return prefix + value;
  if (holdsFragment.test(key)) return value.replace(/^#(?=.)/, () => `#${encodeURI(prefix)}`);
  return holdsPaint.test(key) ? value.replace(/url\(['"]?#/g, (start) => start + prefix) : value;
}

function prefixProperties({ tagName, properties }: Element, prefix: string): Properties {
  const entries = Object.entries(properties).map(([key, value]) => {
    const change = <Item>(item: Item) =>
      item && typeof item === 'string' ? prefixed(key, item, tagName, prefix) : item;
    return [key, Array.isArray(value) ? value.map(change) : change(value)];
  });
  return Object.fromEntries(entries);
}

/** Gives a tree in which each id, and all that refers to one, has the prefix. Plugins may share nodes, so none is changed. */
export function withIdPrefix<Parent extends Root | Element>(
  parent: Parent,
  prefix: string,
): Parent {
  const children = parent.children.map((child) =>
    child.type === 'element'
      ? { ...withIdPrefix(child, prefix), properties: prefixProperties(child, prefix) }
      : child,
  );
  return { ...parent, children };
}
