import type { Root } from 'hast';
import type { Nodes } from 'mdast';
import { codeOf, visitElements } from './tree.js';

/** The rest of each code block's info string, by where the block starts. */
export function collectMeta(node: Nodes, found = new Map<number, string>()): Map<number, string> {
  if (node.type === 'code' && node.meta) found.set(node.position?.start.offset ?? NaN, node.meta);
  if ('children' in node && node.type !== 'paragraph' && node.type !== 'table') {
    for (const child of node.children) collectMeta(child, found);
  }
  return found;
}

/** Puts `meta` and `open` on code blocks after the plugins, as rehype-raw drops all `data`. */
export function restoreFenceInfo(tree: Root, metas: Map<number, string>, openAt?: number): void {
  if (metas.size === 0 && openAt === undefined) return;

  visitElements(tree, (element) => {
    const code = codeOf(element);
    const offset = element.position?.start.offset;
    if (!code || offset === undefined) return;
    if (metas.has(offset)) code.data = { meta: metas.get(offset), ...code.data };
    if (offset === openAt) code.data = { ...code.data, open: true };
  });
}
