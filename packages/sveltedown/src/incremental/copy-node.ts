import type { Nodes } from 'mdast';
import { copy } from '../base/equal.js';

/** Deep enough for a formula in `hChildren`. */
const dataDepth = 50;

/** Copies mdast for plugins to change. It is far quicker than `structuredClone`. */
export function copyNode<Node extends Nodes>(node: Node): Node {
  const twin: Record<string, unknown> = { ...node };
  for (const key in twin) {
    const value = twin[key];
    if (key === 'children') twin[key] = (value as Nodes[]).map(copyNode);
    else if (typeof value === 'object' && key !== 'position') twin[key] = copy(value, dataDepth);
  }
  const { position } = node;
  if (position) twin.position = { start: { ...position.start }, end: { ...position.end } };
  return twin as unknown as Node;
}
