// References whose definitions have not come, since models write those last.
//
// The parser is told that their labels are defined, so it says where they are at no further cost.

import type { Nodes, Parent, Root } from 'mdast';
import { collectDefined, keyOf } from '../micromark/labels.js';
import type { Parsed } from '../parse/single-pass.js';
import type { Parse, Surroundings } from '../parse/slices.js';
import { isHalfDefinition } from './line.js';
import { pendingClass, unlink } from './pending.js';

/** Stands among the labels that a text asked about, if it has references that may be pending. */
export const pendingKey = 'pending';

const link = /\[([^[\]]{2,200})\]\[([^[\]\n]{0,40})\](?![[(])/g;
const note = /\[\^([\p{L}\p{N}_-]{1,40})\]/gu;

/** The inside of a regular expression's class, such as `a-zA-Z`. */
const isRanges = (text: string) => /^\^?(?:\w-\w)+[\W_]*$/.test(text);

/** Whether the brackets from `start` to `end` hold a link's words, and no index or citation. */
export function mayStartReference(text: string, start: number, end: number): boolean {
  const words = text.slice(start + 1, end);
  return (
    !/[a-z\d\])\\]/i.test(text[start - 1] ?? '') && /\p{L}{2}/u.test(words) && !isRanges(words)
  );
}

/** `[doc1][doc2]` and `[Name][Title]` are two of a kind, and not a link with its label. */
function isLabelOf(words: string, label: string): boolean {
  if (label.toLowerCase() === words.toLowerCase()) return true;
  const [wordsKind, labelKind] = [words, label].map((text) => text.replace(/\d+/g, ''));
  return wordsKind !== labelKind && !/^[\^\p{Lu}]/u.test(label);
}

const toIdentifier = (label: string) => label.trim().replace(/\s+/g, ' ').toLowerCase();

/** The label of each likely reference as a key, by the offset of its `[`. */
function findReferences(text: string): Map<number, string> {
  const found = new Map<number, string>();
  for (const { index, 1: words, 2: label } of text.includes('][') ? text.matchAll(link) : []) {
    if (mayStartReference(text, index, index + words.length + 1) && isLabelOf(words, label)) {
      found.set(index, keyOf({ type: 'definition', identifier: toIdentifier(label || words) }));
    }
  }
  for (const { index, 1: label } of text.includes('[^') ? text.matchAll(note) : []) {
    // A note follows its word, where `[^abc]` in a regular expression follows a space or a slash.
    if (!isRanges(label) && (/\d/.test(label) || /[^\s/(^\\]/.test(text[index - 1] ?? ''))) {
      found.set(index, keyOf({ type: 'footnoteDefinition', identifier: toIdentifier(label) }));
    }
  }
  return found;
}

function markPending(tree: Root, text: string, references: Map<number, string>, keys: Set<string>) {
  function mark(node: Nodes): Nodes {
    if ('children' in node) (node as Parent).children = node.children.map(mark) as never;
    if (!('referenceType' in node) && node.type !== 'footnoteReference') return node;

    const { position, identifier } = node;
    const type = node.type === 'footnoteReference' ? 'footnoteDefinition' : 'definition';
    if (!position || !keys.has(keyOf({ type, identifier }))) return node;
    const { start, end } = position;
    const isLikely = references.has(start.offset! + (node.type === 'imageReference' ? 1 : 0));

    if (node.type === 'footnoteReference') {
      return isLikely
        ? { ...node, data: { hProperties: { className: [pendingClass] } } }
        : { type: 'text', value: text.slice(start.offset, end.offset), position };
    }
    // remark-rehype shows any other reference that has no definition as it was typed.
    if (!isLikely) return node;
    return node.type === 'linkReference'
      ? unlink({ type: 'link', url: '', children: node.children, position })
      : unlink({ type: 'image', url: '', alt: node.alt, position });
  }
  mark(tree);
}

/** Parses `text`. With `showsPending`, its likely references need no definitions. */
export function parseReferences(
  parse: Parse,
  text: string,
  around: Surroundings,
  showsPending: boolean,
): Parsed {
  const references = findReferences(text);
  const keys = new Set([...references.values()].filter((key) => !around.isDefined(key)));
  if (keys.size > 0) around.asked.add(pendingKey);
  if (keys.size === 0 || !showsPending) return parse(text, around);

  const isDefined = (key: string) => keys.has(key) || around.isDefined(key);
  const parsed = parse(text, { ...around, isDefined });
  const own = new Set<string>();
  const lastLine = text.lastIndexOf('\n') + 1;
  collectDefined(parsed.tree, own, isHalfDefinition(text.slice(lastLine)) ? lastLine : Infinity);
  for (const key of own) keys.delete(key);
  markPending(parsed.tree, text, references, keys);
  return parsed;
}
