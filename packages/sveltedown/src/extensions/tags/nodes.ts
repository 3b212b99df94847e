import type { Element } from 'hast';
import type { Data, Literal, Nodes, Parent } from 'mdast';
import type { Extension as TreeBuilder } from 'mdast-util-from-markdown';
import type {} from 'mdast-util-to-hast';
import { isArriving } from '../../extension/plain.js';
import type { TagDefinition } from './definition.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    customTag: 'customTag';
    customTagStart: 'customTagStart';
    customTagEnd: 'customTagEnd';
    literalBody: 'literalBody';
    literalText: 'literalText';
  }

  interface Token {
    /** On a `customTag`. */
    tag?: TagDefinition;
  }
}

/** Marks an element with no close tag, until `markOpen`. No attribute has this name. */
export const unclosed = ' unclosed';

/** What makes an mdast node the element of an open tag. */
export function dataOf(tag: TagDefinition, typed: string): Data {
  const hProperties = tag.propertiesOf(typed);
  if (!typed.endsWith('/>')) hProperties[unclosed] = true;
  return { hName: tag.name, hProperties };
}

export function markClosed({ data }: Parent): void {
  delete data!.hProperties![unclosed];
}

/** Tells the renderer whether more of the tag's content is to come. */
export function markOpen(element: Element, streamEnd?: number): void {
  if (element.properties[unclosed] && isArriving(element, streamEnd)) {
    element.data = { ...element.data, open: true };
  }
  delete element.properties[unclosed];
}

/** It keeps no state, since a processor has one for all the extensions that register tags. */
export const treeBuilder: TreeBuilder = {
  enter: {
    customTag(token) {
      this.enter({ type: 'customTag', children: [] } as unknown as Nodes, token);
    },
    literalBody(token) {
      this.enter({ type: 'literalBody', value: '' } as unknown as Nodes, token);
    },
  },
  exit: {
    customTagStart(token) {
      const [{ tag }] = this.tokenStack.at(-1)!;
      (this.stack.at(-1) as Parent).data = dataOf(tag!, this.sliceSerialize(token));
    },
    customTagEnd() {
      markClosed(this.stack.at(-1) as Parent);
    },
    customTag(token) {
      this.exit(token);
    },
    literalBody(token) {
      (this.stack.at(-1) as Literal).value = this.sliceSerialize(token);
      this.exit(token);
    },
  },
};
