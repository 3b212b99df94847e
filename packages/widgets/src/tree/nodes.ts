import { TokenType, type ParsedTokenInfo } from '@streamparser/json';
import type { Sink } from '../shared/fence.js';
import { JsonTokens } from '../shared/json-tokens.js';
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

/** JSON as a flat list of nodes, which keeps the order of keys and any repeated ones. */
export class JsonNodes implements Sink {
  readonly nodes: JsonNode[] = [];
  #tokens = new JsonTokens((token, text) => this.#take(token, text));
  #parent?: JsonNode;
  #key?: string;
  /** A value whose end has not arrived. */
  #growing?: JsonNode;

  write(text: string): void {
    this.#tokens.write(text);
  }

  end(): void {
    this.#tokens.end();
  }

  #take({ token, value, partial }: ParsedTokenInfo, text: string): void {
    if (token === TokenType.COMMA || token === TokenType.COLON) return;
    if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) {
      this.#parent = this.#parent!.parent;
    } else if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) {
      this.#parent = this.#add(token === TokenType.LEFT_BRACE ? 'object' : 'array');
    } else if (this.#parent?.type === 'object' && this.#key === undefined && !this.#growing) {
      if (!partial) this.#key = text;
    } else {
      const type = value === null ? 'null' : (typeof value as JsonNode['type']);
      const node = Object.assign(this.#growing ?? this.#add(type), { value, text });
      this.#growing = partial ? node : undefined;
    }
  }

  #add(type: JsonNode['type']): JsonNode {
    const parent = this.#parent;
    const index = parent ? parent.size++ : 0;
    const depth = parent ? parent.depth + 1 : 0;
    const key = parent && (this.#key ?? index);
    const node = { id: this.nodes.length, parent, key, depth, index, type, text: '', size: 0 };
    this.#key = undefined;
    checkLimit(depth, maxDepth, 'levels');
    checkLimit(this.nodes.push(node), maxValues, 'values');
    return node;
  }
}
