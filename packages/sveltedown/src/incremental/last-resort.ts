// What happens while `streaming` when each chunk would cost over 20 kB of work.
//
// Invariant: that work is done only each time the text has grown by a quarter of it, so its total is
// linear. In between, new text of one long paragraph, row, code or HTML block shows as typed. In
// anything else it waits.

import type { Root, Text } from 'hast';
import type { Hints } from '../base/update.js';
import { findPath, nodeAt, withTail, type TreeNode } from './path.js';
import type { Reading } from './reading.js';

/** Takes a chunk and returns the section's tree, or nothing if a parse is due. */
export type LastResort = (root: Root, chunk: string, hints: Hints) => Root | undefined;

const mostWork = 20_000;
/** After a blank line, the next block has this many characters to end the long one. */
const grace = 40;

/** Makes a function that adds to the last text of `root`, before the `ending` that it has. */
function createTypist(root: Root, ending: string) {
  const path = findPath(root, ({ value }) => /[^ \n]/.test(value ?? ''), 'last');
  if (!path) return undefined;
  const text = nodeAt(root, path) as Text;
  let head = text.value.endsWith(ending)
    ? text.value.slice(0, -ending.length || undefined)
    : text.value;

  return (root: Root, added: string, hints: Hints): Root => {
    const longer = { ...text, value: head + added + ending };
    hints.texts.set(longer, { head, rest: added + ending });
    head += added;
    const rebuild = (parent: TreeNode, depth: number): TreeNode => {
      const tail = parent.children!.slice(path[depth]);
      tail[0] = depth === path.length - 1 ? longer : rebuild(tail[0], depth + 1);
      return withTail(parent, path[depth], tail, hints);
    };
    return rebuild(root, 0) as Root;
  };
}

/** `work` is how much text the next chunk would send through the parser or the plugins. */
export function lastResort({ window, lastNodes }: Reading, work: number): LastResort | undefined {
  if (work <= mostWork) return undefined;
  const { text } = window;
  const leaf = lastNodes.find(({ type }) => /^(paragraph|heading|tableRow|code|html)$/.test(type));
  const leafStart = Math.max(0, window.toOwn(leaf?.position?.start.offset ?? Infinity));
  const isLongLeaf = text.length - leafStart > mostWork;
  const isCode = leaf?.type === 'code';

  const blankLine = isLongLeaf && !isCode ? text.indexOf('\n\n', leafStart) : -1;
  if (blankLine > text.length - grace) return undefined;

  let allowance = work / 4;
  let previous = text.slice(-1);
  /** White space at the end of the text, which the tree does not have yet. */
  let unshown = /\n?$/.exec(previous)![0] || (isCode ? '' : /\s*$/.exec(text.slice(-2))![0]);
  let type: ReturnType<typeof createTypist>;

  return (root, chunk, hints) => {
    allowance -= chunk.length;
    const mayEndBlock = isCode ? /```|~~~/.test(chunk) : (previous + chunk).includes('\n\n');
    if (allowance < 0 || (isLongLeaf && blankLine === -1 && mayEndBlock)) return undefined;
    const added = unshown + chunk;
    unshown = '';
    previous = chunk.slice(-1);
    if (isLongLeaf) type ??= createTypist(root, isCode ? '\n' : '');
    return type ? type(root, added, hints) : root;
  };
}
