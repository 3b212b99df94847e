// GFM links a few URLs and addresses that its syntax passes over, such as those after an unclosed
// bracket. remark-gfm walks the tree four times for them, and is quadratic in a long word. This
// finds the same links in one walk, and `ftp://` too, which is in the spec. A test compares the two.

import type { Parent, RootContent } from 'mdast';

/** `accept` gives the part of the text from the match on that is a link, if any is. */
type Rule = [pattern: RegExp, accept: (match: RegExpExecArray) => string | false, scheme?: string];

const count = (text: string, char: string) => text.split(char).length - 1;

function acceptFtp([word]: RegExpExecArray): string {
  let end = word.length;
  let surplus = count(word, ')') - count(word, '(');
  while (/[?!.,:;*_~'"]/.test(word[end - 1]) || (word[end - 1] === ')' && surplus-- > 0)) end--;
  return word.slice(0, end);
}

function acceptWeb({ 1: domain, index, input }: RegExpExecArray): string | false {
  const isBadPart = (part: string) => /_|^-+$/.test(part);
  if (/[^\s\p{P}\p{S}]/u.test(input.charAt(index - 1))) return false;
  if (domain.split('.').slice(-2).some(isBadPart)) return false;

  const word = /[^\t\n\r ]*/.exec(input.slice(index))![0];
  const body = /[^]*[^!"&'),.:;<>?\]}]/.exec(word)![0];
  let end = body.length;
  for (
    let open = count(body, '(') - count(body, ')');
    open > 0 && word.includes(')', end);
    open--
  ) {
    end = word.indexOf(')', end) + 1;
  }
  return word.slice(0, end);
}

function acceptAddress({ 0: all, 1: domain, 2: resource, index, input }: RegExpExecArray) {
  const isCutShort = resource && (!/[a-z]$/i.test(resource) || input[index + all.length] === '@');
  return /[a-z]$/i.test(domain) && !isCutShort && all;
}

const rules: Rule[] = [
  [/(?<![^\s*_~(])ftp:\/\/[a-z\d-]+\.[a-z\d][^\s<]*/gi, acceptFtp],
  // No real domain is longer. Reading further at each `www.` in one would be quadratic.
  [/(?:https?:\/\/|(?=www\.))([a-z\d][\w-]*\.[\w.-]{0,253})/gi, acceptWeb, 'http://'],
  [
    /(?<![\w+.@-])xmpp:[\w+.-]+@([\w-]+(?:\.[\w-]+)+)(\/(?:[\w/-]|\.(?=[\dA-Za-z]))*)?/g,
    acceptAddress,
  ],
  [/(?<![\w+.@-])mailto:[\w+.-]+@([\w-]+(?:\.[\w-]+)+)/g, acceptAddress],
  [
    /(?<![\w+.-]|(?<![\d@A-Za-z])(?:mailto|xmpp):)[\w+.-]+@([\w-]+(?:\.[\w-]+)+)/g,
    acceptAddress,
    'mailto:',
  ],
];

function split(node: RootContent, [pattern, accept, scheme]: Rule): RootContent[] | RootContent {
  if (node.type !== 'text') return node;
  const pieces: RootContent[] = [];
  let start = 0;
  const addTextUpTo = (end?: number) => {
    const value = node.value.slice(start, end);
    if (value) pieces.push({ type: 'text', value });
  };

  for (let match; (match = pattern.exec(node.value));) {
    const value = accept(match);
    pattern.lastIndex = match.index + (value ? value.length : 1);
    if (!value) continue;
    addTextUpTo(match.index);
    const url = /^\w+:/.test(value) ? value : scheme + value;
    pieces.push({ type: 'link', title: null, url, children: [{ type: 'text', value }] });
    start = pattern.lastIndex;
  }
  if (start === 0) return node;
  addTextUpTo();
  return pieces;
}

const mayHoldLink = (node: RootContent) =>
  node.type === 'text' && /@|www\.|:\/\//i.test(node.value);

export function findBareLinks(tree: Parent): void {
  // The depth is not bounded yet, so this must not recurse.
  const waiting = [tree];
  for (let parent; (parent = waiting.pop());) {
    for (const child of parent.children) {
      if ('children' in child && !/^link(Reference)?$/.test(child.type)) waiting.push(child);
    }
    if (!parent.children.some(mayHoldLink)) continue;
    for (const rule of rules)
      parent.children = parent.children.flatMap((node) => split(node, rule));
  }
}
