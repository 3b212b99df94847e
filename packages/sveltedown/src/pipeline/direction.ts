import type { Element, Nodes, Root } from 'hast';
import { textOf, visitElements } from '../base/tree.js';

const textBlock = /^(p|h[1-6]|li|dt|dd|th|td|blockquote|summary|figcaption)$/;

const word = /\p{L}[\p{L}\p{M}\u200C]*/gu;
/** The blocks of Unicode whose letters run from right to left. */
const rightToLeft =
  /^[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

const isNotProse = (node: Nodes) =>
  node.type === 'element' &&
  (/^(code|pre|math|svg)$/.test(node.tagName) || String(node.properties.ariaHidden) === 'true');

/** Words are counted, not letters, since one name in Latin can be longer than a sentence around it. */
function mainDirection(block: Element): string {
  const prose = textOf(block, isNotProse).replace(/\bhttps?:\S+/g, '');
  let lead = 0;
  for (const [found] of prose.matchAll(word)) lead += rightToLeft.test(found) ? 1 : -1;
  return lead === 0 ? 'auto' : lead > 0 ? 'rtl' : 'ltr';
}

/** Lets each text block take its direction from its own text, and keeps code left to right. */
export function setDirections(tree: Root, by: 'auto' | 'script'): void {
  visitElements(tree, (element) => {
    const { tagName, properties } = element;
    if (textBlock.test(tagName)) properties.dir ??= by === 'auto' ? by : mainDirection(element);
    if (tagName !== 'pre' && tagName !== 'code') return;
    properties.dir ??= 'ltr';
    return false;
  });
}
