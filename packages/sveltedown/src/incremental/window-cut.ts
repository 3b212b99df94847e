// Finds where the made-up part of a window's tree ends, in mdast or in hast.

import { sentinel, type InnerResume } from '../parse/resume/inner.js';
import { findPath, nodeAt, type Path, type TreeNode } from './path.js';

export interface WindowCut {
  /** Leads to the first node that has real content. */
  path: Path;
  /** If the cut runs through that node: its two halves. */
  halves?: [madeUp: TreeNode, real: TreeNode];
}

/** A plugin may change its case. */
const sentinelPattern = new RegExp(sentinel, 'i');

export const valueOf = ({ value, children }: TreeNode): string =>
  value ?? children?.map(valueOf).join('') ?? '';

/** Splits a node in two of its kind, of which the second has the last `length` characters. */
export function splitNode(node: TreeNode, length: number): [TreeNode, TreeNode] {
  const { value, children = [] } = node;
  if (value !== undefined) {
    const at = value.length - length;
    return [
      { ...node, value: value.slice(0, at) },
      { ...node, value: value.slice(at) },
    ];
  }
  const { index, rest } = countBack(children, length);
  const [left, right] = splitNode(children[index], rest);
  return [
    { ...node, children: [...children.slice(0, index), left] },
    { ...node, children: [right, ...children.slice(index + 1)] },
  ];
}

/** The child that holds the character before the last `length`, and how many of those it holds. */
export function countBack(children: TreeNode[], length: number) {
  let rest = length;
  for (let index = children.length - 1; index >= 0; index--) {
    const own = valueOf(children[index]).length;
    if (own > rest) return { index, rest };
    rest -= own;
  }
  return { index: -1, rest };
}

function cutInText(root: TreeNode): WindowCut | undefined {
  const path = findPath(root, ({ value }) => sentinelPattern.test(value ?? ''), 'first');
  if (!path) return undefined;
  // A highlighter's spans need not end where the primer does, so they are cut through.
  while (nodeAt(root, path.slice(0, -1)).tagName === 'span') path.pop();
  const node = nodeAt(root, path);
  const text = valueOf(node);
  const real = text.length - text.search(sentinelPattern) - sentinel.length;
  return { path, halves: splitNode(node, real) };
}

/** For a plugin that drops positions: the primer has no text, and ends in a heading, item or row. */
function findByText(root: TreeNode): Path | undefined {
  const path = findPath(root, ({ value }) => /\S/.test(value ?? ''), 'first') ?? [];
  const depth = path.findLastIndex((index, depth) =>
    nodeAt(root, path.slice(0, depth))
      .children!.slice(0, index)
      .some(({ tagName }) => /^(h\d|li|tr)$/.test(tagName ?? '')),
  );
  return depth === -1 ? undefined : path.slice(0, depth + 1);
}

export function cutWindow(root: TreeNode, { element }: InnerResume): WindowCut | undefined {
  if (element === undefined) return cutInText(root);
  const isFirst = ({ type, position }: TreeNode) =>
    type !== 'text' && position?.start?.offset === element;
  const hasPositions = findPath(root, ({ position }) => position !== undefined, 'first');
  const path = hasPositions ? findPath(root, isFirst, 'first') : findByText(root);
  return path && { path };
}
