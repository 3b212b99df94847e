import { TokenType, type ParsedTokenInfo } from '@streamparser/json';
import type { Sink } from '../shared/fence.js';
import { JsonTokens } from '../shared/json-tokens.js';
import { addNode, type JsonNode } from './nodes.js';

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
    const node = addNode(this.nodes, type, this.#parent, this.#key);
    this.#key = undefined;
    return node;
  }
}
