// The start of a tag at the end of a stream, which is held back until the tag is whole.

import type { Nodes, Root } from 'mdast';
import type { VFile } from 'vfile';
import type { Extension } from '../../core.js';
import { isArriving } from '../../extension/plain.js';
import { unclosed } from './nodes.js';

const head = /^<\/?([\w-]*)/;
const attributes =
  /^(?:\s+[\w.:-]+\s*=\s*(?:"[^"]*(?:"|$)|'[^']*(?:'|$)|[^\s"'<>]+(?=\s|$)|$))*(?:\s+[\w.:-]+)?\s*\/?$/;

/** `names` are in lower case. */
export function isHalfTag(rest: string, names: string[]): boolean {
  const [start, typed] = head.exec(rest) ?? [];
  if (start === undefined) return false;
  const name = typed.toLowerCase();
  if (start === rest) return names.some((candidate) => candidate.startsWith(name));
  return names.includes(name) && attributes.test(rest.slice(start.length));
}

// Extensions are compared by their parts, so equal names must give the same function.
const healers = new Map<string, NonNullable<Extension['heal']>>();

export function healerFor(names: string[]): Extension['heal'] {
  const key = String(names);
  if (!healers.has(key)) healers.set(key, (rest) => (isHalfTag(rest, names) ? '' : undefined));
  return healers.get(key);
}

/** Hides half a close tag in a literal body or an open fence, where healing does not look. */
export function hideHalfClose(tree: Root, { data }: VFile): void {
  const streamEnd = data.streamEnd ?? data.cutEnd;
  const closeTags: string[] = [];
  let node: Nodes | undefined = tree;
  for (; node && 'children' in node; node = node.children.at(-1)) {
    if (node.data?.hProperties?.[unclosed]) closeTags.push(`</${node.data.hName!.toLowerCase()}>`);
  }
  if (!node || !/^(code|literalBody)$/.test(node.type) || !('value' in node)) return;
  if (closeTags.length === 0 || !isArriving(node, streamEnd)) return;

  // Healing may have added the closer of an emphasis that began before the tag.
  const added = Math.max(0, node.position!.end.offset! - streamEnd!);
  const value = node.value.slice(0, node.value.length - added);
  const start = value.lastIndexOf('<');
  const typed = value.slice(start).toLowerCase();
  const isHalf = start !== -1 && closeTags.some((tag) => tag !== typed && tag.startsWith(typed));
  node.value = isHalf ? value.slice(0, start) : value;
}
