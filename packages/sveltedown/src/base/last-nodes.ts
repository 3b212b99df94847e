import type { Nodes } from 'mdast';

/** The last child of `parent`, the last child of that, and so on down. */
export function lastNodes(parent: Nodes): Nodes[] {
  const last = 'children' in parent ? parent.children.at(-1) : undefined;
  return last ? [last, ...lastNodes(last)] : [];
}
