import type { Parents, Root } from 'mdast';

/** Adds the word `repair` to each Mermaid fence's info, which `mermaid()` acts on. */
export function flagDiagrams(tree: Root): void {
  const waiting: Parents[] = [tree];
  for (let parent; (parent = waiting.pop());) {
    for (const node of parent.children) {
      if (node.type === 'code' && node.lang?.toLowerCase() === 'mermaid') {
        node.meta = node.meta ? `repair ${node.meta}` : 'repair';
      }
      const holdsBlocks = node.type !== 'paragraph' && node.type !== 'table';
      if (holdsBlocks && 'children' in node) waiting.push(node);
    }
  }
}
