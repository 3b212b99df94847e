// An HTML parser copies each open formatting tag, attributes and all, into every later block. With
// a thousand left open, rehype-raw makes millions of elements from 100 kB. We cannot see a plugin's
// parser, so this runs before it, and takes a tag as closed only where its content is well nested.

import type { Nodes, Root } from 'hast';
import type { VFile } from 'vfile';
import type { Retagged } from '../guard/filter.js';
import { runs } from './run.js';
import { isFormatting, isVoid } from '../base/tree.js';

/** Any tree may cause this many copies, and one more for every few characters. */
const freeCopies = 500;
const lengthPerCopy = 3;
/** So many characters of attributes cost as much to copy as the element. */
const longTag = 50;
/** A tag that closes within this many tags and elements is always kept. */
const fewTags = 16;
/** HTML keeps no more open that are the same. */
const mostAlike = 3;

// It passes over no `<`, so no tag can hide in what only looks like a comment or an attribute. The
// last group matches only where HTML ends the tag in the same place.
const tag =
  /<(\/?)([^\s/<>]*)((?:[ \t\n/]*[^\s/<>=]+(?![^\s/<>=])(?:[ \t\n]*=[ \t\n]*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+(?=[ \t\n>])))?)*[ \t\n/]*>)?/g;

/** A tag or an element. Only an end tag of its `name` closes it. */
interface Open {
  place: number;
  name?: string | false;
  /** A formatting tag as it was typed, and what it adds to the cost of copying all that is open. */
  source?: string;
  cost?: number;
}

/** If they could be copied too often, turns the tags that stay open into `span`, which never is. */
export const rehypeBoundOpenTags = () => (tree: Root, file: VFile) => {
  const run = runs.get(file)!;
  const open: Open[] = [];
  const alike = new Map<string | undefined, number>();
  const lasting = new Set<number>();
  const firstPlaces = new Map<Retagged, number>();
  let place = 0;
  let openCost = 0;
  let allowance = freeCopies;

  function readTag({ 0: source, 1: isEnd, 2: typed, 3: isSure, input }: RegExpExecArray): void {
    const name = typed.toLowerCase();
    const last = open.at(-1)!;
    place++;
    if (isEnd && isSure && name === last.name) {
      open.pop();
      openCost -= last.cost ?? 0;
      alike.set(last.source, alike.get(last.source)! - 1);
      if (place - last.place <= fewTags) lasting.delete(last.place);
      return;
    }
    allowance -= openCost;
    if (isSure && (isEnd || isVoid(name))) return;

    const entry: Open = { place, name: name !== 'plaintext' && isSure && name };
    const size = (isSure ? source : input).length / longTag;
    run.openTags = Math.max(run.openTags ?? 0, open.push(entry));
    // A new link ends the one before it, so only a long one can cost much.
    if (isEnd || !isFormatting(name) || (name === 'a' && size < 2)) return;
    const count = alike.get((entry.source = source)) ?? 0;
    alike.set(source, count + 1);
    openCost += entry.cost = isSure && count >= mostAlike ? 0 : 1 + size;
    lasting.add(place);
  }

  function read(node: Nodes): void {
    if ('value' in node) allowance += node.value.length / lengthPerCopy;
    if (node.type === 'raw') {
      firstPlaces.set(node, place);
      for (const match of node.value.matchAll(tag)) readTag(match);
    } else if ('children' in node) {
      const depth = open.push({ place: ++place });
      allowance -= openCost;
      node.children.forEach(read);
      if (open.length === depth) open.pop();
    }
  }

  read(tree);
  if (allowance >= 0) return;
  for (const [node, first] of firstPlaces) {
    place = first;
    node.value = (node.typed = node.value).replace(tag, (source) =>
      lasting.has(++place) ? source.replace(/\w+/, 'span') : source,
    );
  }
};
