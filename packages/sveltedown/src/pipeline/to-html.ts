import type { Element, Root } from 'hast';
import { toHtml as serialize } from 'hast-util-to-html';
import { Lookup, rendererTables } from '../base/lookup.js';
import type { Content } from './decode.js';
import { treeOrThrow, type CoreOptions } from './to-hast.js';

/** Applies the renamed tags, and keeps a first newline that a browser would skip. */
function prepare<Parent extends Root | Element>(parent: Parent, lookup: Lookup): Parent {
  const children = parent.children.map((child) => {
    if (child.type !== 'element') return child;
    const element = { ...prepare(child, lookup), tagName: lookup.find(child.tagName).tagName };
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

/**
 * Turns markdown into an HTML string, as `toHast` does into a tree. Of `components`, only the
 * entries that name another tag apply.
 */
export async function toHtml(content: Content, options: CoreOptions = {}): Promise<string> {
  const lookup = new Lookup(rendererTables(options));
  // No component runs here, so having one must not let an active tag past the guard.
  const renamed = lookup.renderedTags.filter((tag) => lookup.find(tag).tagName !== tag);
  const tree = await treeOrThrow(content, options, renamed);
  return serialize(prepare(tree, lookup), {
    characterReferences: { useNamedReferences: true },
  });
}
