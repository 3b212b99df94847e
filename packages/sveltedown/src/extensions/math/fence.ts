// A `math` fence becomes a formula while parsing, so that no later step takes it for code.

import type { Nodes } from 'mdast';
import type { Extension as TreeBuilder } from 'mdast-util-from-markdown';
import { splitFormula } from './delimiters.js';
import type { Formula } from './nodes.js';

/** How many fences, of two, each code block has. */
const fenceCounts = new WeakMap<object, number>();

/** Models also put delimiters inside the fence. */
function unwrap(code: string): string {
  const source = code.trim();
  if (!/^(\$|\\[[(])/.test(source)) return code;
  const { opener, tex, closed } = splitFormula(source);
  return !closed || tex.length + 2 * opener.length === source.length ? tex : code;
}

function convertFences(tree: Nodes): void {
  const waiting = [tree];
  for (let node; (node = waiting.pop());) {
    if (node.type === 'code' && node.lang?.toLowerCase() === 'math') {
      const closed = fenceCounts.get(node) === 2;
      const tex = unwrap(closed ? node.value : node.value.replace(/(^|\n)\s*(``?|~~?)$/, ''));
      const formula: Formula = {
        type: 'math',
        value: tex.trim(),
        written: { source: node.value, tex, closed, display: true },
      };
      Object.assign(node, formula);
    } else if ('children' in node && !/^(paragraph|heading|table)$/.test(node.type)) {
      for (const child of node.children) waiting.push(child);
    }
  }
}

export const fenceBuilder: TreeBuilder = {
  exit: {
    codeFencedFenceSequence() {
      const code = this.stack.findLast(({ type }) => type === 'code')!;
      fenceCounts.set(code, (fenceCounts.get(code) ?? 0) + 1);
    },
  },
  transforms: [convertFences],
};
