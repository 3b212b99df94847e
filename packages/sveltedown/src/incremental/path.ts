import type { RootContent } from 'hast';
import type { Hints } from '../base/update.js';

/** What mdast and hast nodes have in common, as far as a seam looks at them. */
export interface TreeNode {
  type: string;
  tagName?: string;
  value?: string;
  children?: TreeNode[];
  position?: RootContent['position'];
  spread?: boolean | null;
  data?: unknown;
}

/** The child indexes that lead from a root to a node. */
export type Path = number[];

export function nodeAt(root: TreeNode, path: Path): TreeNode {
  return path.reduce((node, index) => node.children![index], root);
}

/** The path to the first node that passes `test`, or to the last. */
export function findPath(
  { children = [] }: TreeNode,
  test: (node: TreeNode) => boolean,
  which: 'first' | 'last',
): Path | undefined {
  for (let count = 0; count < children.length; count++) {
    const index = which === 'first' ? count : children.length - 1 - count;
    const node = children[index];
    const rest = test(node) ? [] : findPath(node, test, which);
    if (rest) return [index, ...rest];
  }
  return undefined;
}

/**
 * Makes a new version of `parent` with other children from `index` on. The two share one array,
 * since a copy would cost as much as the parent is long. The old version must not be used again.
 */
export function withTail<Node extends TreeNode>(
  parent: Node,
  index: number,
  tail: TreeNode[],
  hints: Hints,
): Node {
  const children = parent.children!;
  children.length = index;
  for (const node of tail) children.push(node);
  const key = children as RootContent[];
  hints.children.set(key, Math.min(index, hints.children.get(key) ?? index));
  return { ...parent };
}
