import type { Element, Root, RootContent } from 'hast';
import type { Hints } from '../base/update.js';

export type Parent = Root | Element;

/** The child indexes that lead from a root to a node. */
export type Path = number[];

export function nodeAt(root: Parent, path: Path): RootContent {
  return path.reduce<Parent | RootContent>(
    (node, index) => (node as Parent).children[index],
    root,
  ) as RootContent;
}

/** The path to the first node that passes `test`, or to the last. */
export function findPath(
  parent: Parent,
  test: (node: RootContent) => boolean,
  which: 'first' | 'last',
): Path | undefined {
  const { children } = parent;
  for (let count = 0; count < children.length; count++) {
    const index = which === 'first' ? count : children.length - 1 - count;
    const node = children[index];
    const rest = test(node) ? [] : node.type === 'element' && findPath(node, test, which);
    if (rest) return [index, ...rest];
  }
  return undefined;
}

/**
 * Makes a new version of `parent` with other children from `index` on. The two share one array,
 * since a copy would cost as much as the parent is long. The old version must not be used again.
 */
export function withTail<Node extends Parent>(
  parent: Node,
  index: number,
  tail: RootContent[],
  hints: Hints,
): Node {
  const children: RootContent[] = parent.children;
  children.length = index;
  for (const node of tail) children.push(node);
  hints.children.set(children, Math.min(index, hints.children.get(children) ?? index));
  return { ...parent };
}
