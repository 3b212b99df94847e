// Makes a tree's nodes of an app's own value.

import { addNode, type JsonNode } from './nodes.js';

type Entry = [key: string | number, value: unknown];

/** What JSON would make of a date or an error, where it would keep anything. */
function plain(value: unknown): unknown {
  if (value instanceof Error) return { ...value, name: value.name, message: value.message };
  const toJson = (value as { toJSON?: unknown } | null | undefined)?.toJSON;
  if (typeof toJson === 'function') return toJson.call(value);
  return value instanceof RegExp ? String(value) : value;
}

const isList = (value: object): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && 'length' in value);

function entriesOf(value: object): Entry[] {
  if (isList(value)) return [...[...value].entries()];
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return entries.map(([key, item]) => [String(key), item]);
}

function leafOf(value: unknown): Pick<JsonNode, 'type' | 'value' | 'text'> {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'boolean') {
    return { type, value, text: String(value) };
  }
  if (type === 'bigint') return { type: 'number', value: Number(value), text: String(value) };
  return { type: 'null', value: null, text: type === 'function' ? '[Function]' : String(value) };
}

export function nodesOf(data: unknown): JsonNode[] {
  const nodes: JsonNode[] = [];
  const ancestors = new Set<unknown>();

  function visit(given: unknown, parent?: JsonNode, key?: Entry[0]): void {
    const value = plain(given);
    const add = (type: JsonNode['type']) => addNode(nodes, type, parent, key);
    if (ancestors.has(given)) {
      Object.assign(add('null'), { value: null, text: '[Circular]' });
    } else if (typeof value === 'object' && value !== null) {
      const node = add(isList(value) ? 'array' : 'object');
      ancestors.add(given);
      for (const [name, item] of entriesOf(value)) visit(item, node, name);
      ancestors.delete(given);
    } else {
      const leaf = leafOf(value);
      Object.assign(add(leaf.type), leaf);
    }
  }

  if (data !== undefined) visit(data);
  return nodes;
}
