import type { Nodes } from 'mdast';
import { endOf, startOf } from '../../parse/window.js';

/** Moves the end of each node past `added`. */
export function moveEnds(nodes: Nodes[], added: string): void {
  const lines = added.split('\n');
  const lastLine = lines[lines.length - 1];
  for (const node of nodes) {
    const { line, column, offset } = endOf(node);
    const end = {
      line: line + lines.length - 1,
      column: (lines.length > 1 ? 1 : column) + lastLine.length,
      offset: offset + added.length,
    };
    node.position = { start: startOf(node), end };
  }
}
