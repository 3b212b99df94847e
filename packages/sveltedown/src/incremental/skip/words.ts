// Plain words at the end of a paragraph, heading or cell.
//
// Invariant: after a plain character on a decided line, more plain characters cannot start, end or
// change any construct. They only lengthen the last text.

import type { Nodes, Parent } from 'mdast';
import { urlStart } from '../../heal/pending.js';
import { isDecided } from '../../parse/resume/lines.js';
import type { Syntax } from '../../parse/slices.js';
import { endOf, startOf } from '../../parse/window.js';
import type { Reading } from '../reading.js';
import { moveEnds } from './move-ends.js';
import type { Shortcut } from './shortcut.js';

// eslint-disable-next-line no-control-regex -- line ends, tabs and NUL all mean something
const plain = /^[^\0-\x1f*_~`[\]<>&\\|#@]*$/;

export const isPlain = (chars: string, { markers, lineMarkers }: Syntax) =>
  plain.test(chars) && ![...markers, ...lineMarkers].some((marker) => chars.includes(marker));

/** Plain characters can finish a link, an entity or an escape that these begin. */
const growsIntoSyntax = /[@&\\]|w\.|:\//i;

const isInlineParent = (node: Nodes) => /^(paragraph|heading|tableCell)$/.test(node.type);

export function wordsShortcut(
  { window, lastNodes: nodes }: Reading,
  syntax: Syntax,
  streaming: boolean,
): Shortcut | undefined {
  const { text } = window;
  const leaf = nodes[nodes.length - 1];
  const at = nodes.findIndex(isInlineParent);
  const block = nodes[at] as Parent | undefined;
  const line = text.slice(window.lineStart(text.length));
  const words = line.replace(/(?<! ) +$/, '');
  let spaces = line.slice(words.length);
  let word = words.slice(words.lastIndexOf(' ') + 1);

  if (!block || leaf.type !== 'text' || !leaf.position || !isDecided(line, syntax)) return;
  if (!isPlain(words.slice(-1), syntax) || /[\uD800-\uDBFF]$/.test(words)) return;

  const end = window.resume.at.offset + text.length - window.first.offset - spaces.length;
  if (endOf(leaf).offset !== end) return;
  // What ends with the text, as a bare URL does, may not take more. A healed closer lies beyond.
  if (nodes.slice(at + 1, -1).some((node) => endOf(node).offset === end)) return;

  // A quote or a space can finish a definition or its title, and `)` a link.
  const source = text.slice(Math.max(0, window.toOwn(startOf(block).offset)));
  const siblings = (nodes[at - 1] as Parent | undefined)?.children;
  if (source.includes(']:') || siblings?.at(-2)?.type === 'definition') return;
  if (!siblings && /^["'(]/.test(source)) return;
  const inLink = source.includes('](');

  // What an extension opened on an earlier line may take this one or not, by its words.
  const earlierLines = source.slice(window.first.offset - text.length).slice(0, -line.length);
  if ([...syntax.markers].some((marker) => earlierLines.includes(marker))) return;

  // How an open tag or formula is healed depends on every character.
  const isOpen = (node: Nodes) =>
    node.type === 'text' && [...syntax.markers, '<'].some((marker) => node.value.includes(marker));
  if (streaming && block.children.some(isOpen)) return;

  const around = nodes.slice(0, -1).filter((node) => endOf(node).offset >= end + spaces.length);

  return (chunk) => {
    const joined = (spaces ? '' : word) + chunk;
    const mayEndLink = inLink && chunk.includes(')');
    if (!isPlain(chunk, syntax) || growsIntoSyntax.test(joined) || mayEndLink) return false;
    // Healing takes these for the start of a URL or an image.
    if (streaming && (urlStart.test(joined) || /(?:^| )!$/.test(joined))) return false;

    const added = (spaces + chunk).replace(/(?<! ) +$/, '');
    spaces = (spaces + chunk).slice(added.length);
    word = joined.slice(joined.lastIndexOf(' ') + 1).slice(-8);
    leaf.value += added;
    moveEnds([leaf], added);
    moveEnds(around, chunk);
    return true;
  };
}
