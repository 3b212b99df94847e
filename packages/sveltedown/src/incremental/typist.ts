import type { Root, Text } from 'hast';
import type { Hints } from '../base/update.js';
import { findPath, nodeAt, withTail, type TreeNode } from './path.js';

/** Returns `root` with `added` at the end of its last text. */
export type Typist = (root: Root, added: string, hints: Hints) => Root;

/** `ending` stays last, as the line end that closes a block of code does. */
export function createTypist(root: Root, ending: string): Typist | undefined {
  const path = findPath(root, ({ value }) => /[^ \n]/.test(value ?? ''), 'last');
  if (!path) return undefined;
  const text = nodeAt(root, path) as Text;
  const { value } = text;
  let typed = value.endsWith(ending) ? value.slice(0, value.length - ending.length) : value;

  return (root, added, hints) => {
    const longer = { ...text, value: typed + added + ending };
    hints.texts.set(longer, { head: typed, rest: added + ending });
    typed += added;
    const rebuild = (parent: TreeNode, depth: number): TreeNode => {
      const tail = parent.children!.slice(path[depth]);
      tail[0] = depth === path.length - 1 ? longer : rebuild(tail[0], depth + 1);
      return withTail(parent, path[depth], tail, hints);
    };
    return rebuild(root, 0) as Root;
  };
}
