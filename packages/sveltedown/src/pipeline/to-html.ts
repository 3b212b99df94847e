import type { Element, Root } from 'hast';
import { toHtml as stringify } from 'hast-util-to-html';
import { Lookup, rendererTables } from '../base/lookup.js';
import type { Content } from './decode.js';
import type { ReadDocument } from './document.js';
import { treeOrThrow, type CoreOptions } from './to-hast.js';

function rename<Parent extends Root | Element>(parent: Parent, lookup: Lookup): Parent {
  const children = parent.children.map((child) =>
    child.type === 'element'
      ? { ...rename(child, lookup), tagName: lookup.find(child.tagName).tagName }
      : child,
  );
  return { ...parent, children };
}

/** Doubles a first newline that a browser would skip. */
function keepFirstNewlines<Parent extends Root | Element>(parent: Parent): Parent {
  const children = parent.children.map((child) => {
    if (child.type !== 'element') return child;
    const element = keepFirstNewlines(child);
    const [first] = element.children;
    const losesNewline =
      /^(pre|textarea|listing)$/.test(element.tagName) &&
      first?.type === 'text' &&
      first.value.startsWith('\n');
    if (losesNewline) element.children.unshift({ type: 'text', value: '\n' });
    return element;
  });
  return { ...parent, children };
}

/** The tree for a use in which no component runs. */
export async function treeWithoutComponents(
  content: Content,
  options: CoreOptions,
  read?: ReadDocument,
): Promise<Root> {
  const lookup = new Lookup(rendererTables(options));
  // Having a component must not let an active tag past the guard.
  const renamed = lookup.renderedTags.filter((tag) => lookup.find(tag).tagName !== tag);
  return rename(await treeOrThrow(content, options, renamed, read), lookup);
}

export function serialize(tree: Root): string {
  return stringify(keepFirstNewlines(tree), { characterReferences: { useNamedReferences: true } });
}

/**
 * Turns markdown into an HTML string, as `toHast` does into a tree. Of `components`, only the
 * entries that name another tag apply.
 */
export async function toHtml(content: Content, options: CoreOptions = {}): Promise<string> {
  return serialize(await treeWithoutComponents(content, options));
}
