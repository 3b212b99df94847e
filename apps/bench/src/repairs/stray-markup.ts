// Finds markup that nobody meant in a rendered answer. It knows nothing of `repair()`.

import type { toHast } from 'sveltedown/core';

export type Tree = Awaited<ReturnType<typeof toHast>>;
type Node = Tree | Tree['children'][number];

export interface Finding {
  kind: string;
  line: string;
}

/** What each kind looks like in one line of the text that a reader sees. */
const kinds: Record<string, RegExp> = {
  'Bullet as text': /^\s*(?:[•◦▪‣●○■▸・]\s*|[-*·]\s+)[^\s•]|^\s+–\s/,
  'Drawn rule': /^\s*[─━═–—=_-]{4,}(?:\s|$)/,
  'Drawn box': /^\s*(?:[┌╔┏╭]─|\+-{3,}\+)/,
  'Bold with its asterisks':
    /(?:^|\s)\*\* ?\p{L}.*\*\*|^\s*\*\*\s*\p{L}|[\p{L}:!.] ?\*\*\s*$|:\s*\*+(?:\s|$)/u,
  'Delimiter row as text': /\|\s*:?-{3,}:?\s*\|/,
  'Backtick as text': /`/,
  'Link as text': /\]\((?:https?:|\.?\/)/,
};

const isCode = (node: Node) => node.type === 'element' && node.tagName === 'code';
const isFormula = (node: Node) =>
  node.type === 'element' && String(node.properties.className).includes('sveltedown-math');

export function textOf(node: Node): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** The text of all code and formulas. */
export function verbatimOf(node: Node): string[] {
  if (isCode(node) || isFormula(node)) return [textOf(node)];
  return 'children' in node ? node.children.flatMap(verbatimOf) : [];
}

function proseOf(node: Node): string {
  if (isCode(node) || isFormula(node)) return '…';
  return 'children' in node ? node.children.map(proseOf).join('') : textOf(node);
}

/** The first line of each kind that `tree` shows. */
export function findStrayMarkup(tree: Tree): Finding[] {
  const lines = proseOf(tree).split('\n');
  return Object.entries(kinds).flatMap(([kind, pattern]) => {
    const line = lines.find((line) => pattern.test(line));
    return line === undefined ? [] : [{ kind, line }];
  });
}
