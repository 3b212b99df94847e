// GFM links a few URLs and addresses that its syntax passes over, such as those after an unclosed
// bracket. The library's search for them walks the tree four times and is quadratic in a long word,
// so it is handed only the texts that may hold one.

import type { Parent, PhrasingContent, Root, RootContent } from 'mdast';
import { findAndReplace } from 'mdast-util-find-and-replace';
import type { Transform } from 'mdast-util-from-markdown';

/** An escape or a character reference can spell out any part of a URL. */
export const mayHoldBareLink = (source: string) => /@|www\\?\.|:\\?\/\\?\/|&[#\w]+;/i.test(source);

const linkPart = /@|www\.|:\/\//i;
const mostLinksInWord = 100;

/** The spec links these too, and the library does not. */
const ftpUrl = /(?<![^\s*_~(])ftp:\/\/[a-z\d-]+\.[a-z\d][^\s<]*/gi;

function linkFtp(word: string): PhrasingContent[] {
  let end = word.length;
  let unopened = word.split(')').length - word.split('(').length;
  while (/[?!.,:;*_~'"]/.test(word[end - 1]) || (word[end - 1] === ')' && unopened > 0)) {
    if (word[end - 1] === ')') unopened--;
    end--;
  }
  const url = word.slice(0, end);
  const rest: PhrasingContent[] =
    end < word.length ? [{ type: 'text', value: word.slice(end) }] : [];
  return [{ type: 'link', title: null, url, children: [{ type: 'text', value: url }] }, ...rest];
}

function joinTexts(nodes: RootContent[]): RootContent[] {
  const joined: RootContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (last?.type === 'text' && node.type === 'text') last.value += node.value;
    else joined.push(node);
  }
  return joined;
}

function linksIn(node: RootContent, search: Transform): RootContent[] {
  if (node.type !== 'text' || !linkPart.test(node.value)) return [node];
  const nodes = node.value.split(/([ \t\n]+)/).flatMap((value) => {
    const word: Root = { type: 'root', children: value ? [{ type: 'text', value }] : [] };
    const parts = value.split(linkPart).length - 1;
    if (parts > 0 && parts <= mostLinksInWord) {
      findAndReplace(word, [ftpUrl, linkFtp]);
      search(word);
    }
    return word.children;
  });
  return nodes.some(({ type }) => type === 'link') ? joinTexts(nodes) : [node];
}

/** Wraps the library's `search`. */
export function findBareLinks(tree: Root, search: Transform): void {
  const waiting: Parent[] = [tree];
  while (waiting.length > 0) {
    const parent = waiting.pop()!;
    for (const child of parent.children) {
      if ('children' in child && !/^link(Reference)?$/.test(child.type)) waiting.push(child);
    }
    if (parent.children.some((child) => child.type === 'text' && linkPart.test(child.value))) {
      parent.children = parent.children.flatMap((child) => linksIn(child, search));
    }
  }
}
