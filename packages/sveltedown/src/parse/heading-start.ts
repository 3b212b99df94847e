import type { Nodes } from 'mdast';

/**
 * micromark starts an underlined heading at the first of the definitions just above it. This moves
 * the start to the heading's own text, so that it does not depend on earlier blocks.
 */
export function fixHeadingStarts(parent: Nodes): void {
  if (!('children' in parent) || /^(paragraph|heading|table)$/.test(parent.type)) return;
  for (const [index, node] of parent.children.entries()) {
    const before = parent.children[index - 1];
    if (node.type === 'heading' && before?.type === 'definition' && node.position) {
      const { start, end } = node.position;
      const own = node.children[0]?.position?.start;
      if (own && start.line <= before.position!.end.line)
        node.position = { start: { ...own }, end };
    }
    fixHeadingStarts(node);
  }
}
