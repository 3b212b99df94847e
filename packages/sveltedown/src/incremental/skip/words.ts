// Plain words at the end of a paragraph, heading or cell.
//
// Invariant: after a plain character on a decided line, more plain characters cannot start, end or
// change any construct. They only lengthen the last text.

import type { Nodes, Parent } from 'mdast';
import type { Pipeline } from '../../pipeline/pipeline.js';
import { isDecided } from '../../parse/resume/lines.js';
import { endOf, startOf, type Window } from '../../parse/window.js';
import { alongLine, type LastText, type Shortcut } from './shortcut.js';

// eslint-disable-next-line no-control-regex -- line ends, tabs and NUL all mean something
const plain = /^[^\0-\x1f*_~`[\]<>&\\|#@]*$/;

/**
 * Plain characters can finish a link, an entity or an escape that these begin. They count towards
 * `limits.delimiters` too.
 */
const growsIntoSyntax = /[@&\\]|w\.|:\//i;

/** A parse after this many characters moves the seam along, so that no later one is long. */
const mostUnparsed = 2000;

const isInlineParent = (node: Nodes) => /^(paragraph|heading|tableCell)$/.test(node.type);

export function wordsShortcut(
  window: Window,
  nodes: Nodes[],
  last: LastText,
  pipeline: Pipeline,
  streaming: boolean,
): Shortcut | undefined {
  const { text } = window;
  const { syntax, settings } = pipeline;
  const isPlain = (chars: string) =>
    plain.test(chars) && ![...syntax.markers].some((marker) => chars.includes(marker));

  const leaf = nodes[nodes.length - 1];
  const at = nodes.findIndex(isInlineParent);
  const block = nodes[at] as Parent | undefined;
  const line = text.slice(window.lineStart(text.length));
  const words = line.replace(/(?<! ) +$/, '');
  let spaces = line.slice(words.length);
  let word = words.slice(words.lastIndexOf(' ') + 1);

  if (!block || leaf.type !== 'text' || !leaf.position || !isDecided(line, syntax)) return;
  if (!isPlain(words.slice(-1)) || /[\uD800-\uDBFF]$/.test(words)) return;
  if (nodes.some(({ type }) => type === 'footnoteDefinition')) return;
  if (block.type === 'heading' && settings.headingIds) return;

  const end = window.resume.at.offset + text.length - window.first.offset - spaces.length;
  if (endOf(leaf).offset !== end) return;
  // What ends with the text, as a bare URL does, may not take more. A healed closer lies beyond.
  if (nodes.slice(at + 1, -1).some((node) => endOf(node).offset === end)) return;
  // An element filter may have removed the block, which leaves an earlier text last.
  const filters = settings.allowedElements ?? settings.disallowedElements;
  const { position } = last.text;
  if (position ? position.end.offset !== end : filters || block.type !== 'paragraph') return;
  if (!last.rest.endsWith(leaf.value.slice(-1))) return;

  // A quote or a space can finish a definition or its title, and `)` a link.
  const source = text.slice(Math.max(0, window.toOwn(startOf(block).offset)));
  const siblings = (nodes[at - 1] as Parent | undefined)?.children;
  if (source.includes(']:') || siblings?.at(-2)?.type === 'definition') return;
  if (!siblings && /^["'(]/.test(source)) return;
  const inLink = source.includes('](');

  // How an open tag or formula is healed depends on every character.
  const isOpen = (node: Nodes) =>
    node.type === 'text' && [...syntax.markers, '<'].some((marker) => node.value.includes(marker));
  if (streaming && block.children.some(isOpen)) return;

  let allowance = mostUnparsed;
  return (chunk, hints) => {
    if ((allowance -= chunk.length) < 0) return;
    const joined = (spaces ? '' : word) + chunk;
    if (!isPlain(chunk) || growsIntoSyntax.test(joined) || (inLink && chunk.includes(')'))) return;

    const added = (spaces + chunk).replace(/(?<! ) +$/, '');
    spaces = (spaces + chunk).slice(added.length);
    word = joined.slice(joined.lastIndexOf(' ') + 1).slice(-8);
    return last.replace(last.rest + added, hints, alongLine(chunk.length), alongLine(added.length));
  };
}
