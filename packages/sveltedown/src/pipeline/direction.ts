import type { Root } from 'hast';
import { visitElements } from '../base/tree.js';

const textBlock = /^(p|h[1-6]|li|dt|dd|th|td|blockquote|summary|figcaption)$/;

/** Lets each text block take its direction from its own text, and keeps code left to right. */
export function setDirections(tree: Root): void {
  visitElements(tree, ({ tagName, properties }) => {
    if (textBlock.test(tagName)) properties.dir ??= 'auto';
    if (tagName !== 'pre' && tagName !== 'code') return;
    properties.dir ??= 'ltr';
    return false;
  });
}
