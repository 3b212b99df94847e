import type { Root } from 'hast';
import { visit } from 'unist-util-visit';

/** Shows code such as `Ctrl+S` as a key. */
export function rehypeKeys() {
  return (tree: Root) => {
    visit(tree, 'element', (node) => {
      const [text] = node.children;
      if (node.tagName !== 'code' || text?.type !== 'text') return;
      if (/^(Ctrl|Alt)\+\w+$/.test(text.value)) node.tagName = 'kbd';
    });
  };
}
