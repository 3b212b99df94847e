import { checkLimit } from '../shared/problem.js';

export const maxDepth = 100;
const maxValues = 500_000;

export interface JsonNode {
  /** Its place among all nodes, in the order of the text. */
  id: number;
  parent?: JsonNode;
  key?: string | number;
  /** 0 for the root. */
  depth: number;
  /** Its place among its siblings. */
  index: number;
  type: 'string' | 'number' | 'boolean' | 'null' | 'object' | 'array';
  value?: unknown;
  text: string;
  /** The number of children. */
  size: number;
}

export function pathOf(node: JsonNode): (string | number)[] {
  return node.parent ? [...pathOf(node.parent), node.key!] : [];
}

/** Adds the next child of `parent`. Without a `name`, its key is its index. */
export function addNode(
  nodes: JsonNode[],
  type: JsonNode['type'],
  parent?: JsonNode,
  name?: string | number,
): JsonNode {
  const index = parent ? parent.size++ : 0;
  const depth = parent ? parent.depth + 1 : 0;
  const key = parent && (name ?? index);
  const node = { id: nodes.length, parent, key, depth, index, type, text: '', size: 0 };
  checkLimit(depth, maxDepth, 'levels');
  checkLimit(nodes.push(node), maxValues, 'values');
  return node;
}
