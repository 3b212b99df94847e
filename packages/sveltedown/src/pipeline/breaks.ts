// What remark-breaks does, which brings 1 kB of helpers into a bundle. A test compares the two.

import type { Parent, RootContent } from 'mdast';

const lineEnd = /(\r\n?|\n)/;

function splitLines(node: RootContent): RootContent | RootContent[] {
  if (node.type !== 'text' || !lineEnd.test(node.value)) return node;
  return node.value
    .split(lineEnd)
    .filter(Boolean)
    .map((value) => (lineEnd.test(value) ? { type: 'break' } : { type: 'text', value }));
}

function breakLines(parent: Parent): void {
  parent.children = parent.children.flatMap(splitLines);
  for (const child of parent.children) if ('children' in child) breakLines(child);
}

export const remarkBreaks = () => breakLines;
