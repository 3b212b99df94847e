import type { Element, Nodes, Root } from 'hast';
import { boxPiledMarks } from './piles.js';

// The list that Svelte uses, as it must agree on which elements get no end tag.
const voidTag =
  /^(area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;

export function isVoid(tagName: string): boolean {
  return voidTag.test(tagName);
}

/** Names that `createElement`, `createElementNS` and an HTML parser all take the same way. */
export function isTagName(name: string): boolean {
  return /^(?!xmlns$)[a-z][a-z\d]*(-[\w.-]*)?$/i.test(name);
}

/** Whether an HTML parser copies this tag into later blocks for as long as it is open. */
export function isFormatting(tagName: string): boolean {
  return /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/.test(tagName);
}

/** `both`: a plugin styled the element, but may have taken the style from the content. */
export type Maker = 'content' | 'plugin' | 'both';

declare module 'hast' {
  interface ElementData {
    /** Who made the element, which decides the styles that it may have. */
    madeBy?: Maker;
  }
}

/**
 * The pipeline marks each element whose position would mislead. A tree from elsewhere has only its
 * positions to go by, and there a parser's copy of a formatting tag has none.
 */
export function makerOf({ data, position, tagName }: Element): Maker {
  if (data?.madeBy) return data.madeBy;
  if (position) return 'content';
  return isFormatting(tagName) ? 'both' : 'plugin';
}

/** Whether the content may have had a hand in this element. */
export function isAuthored(element: Element): boolean {
  return makerOf(element) !== 'plugin';
}

/** All the text below a node. It does not recurse, so no depth can overflow the stack. */
export function textOf(node: Nodes, skip?: (node: Nodes) => boolean): string {
  let text = '';
  const waiting = [node];
  for (let next; (next = waiting.pop());) {
    if (skip?.(next)) continue;
    if ('children' in next) {
      for (let index = next.children.length; index--;) waiting.push(next.children[index]);
    } else if (next.type === 'text' || next.type === 'raw') text += next.value;
  }
  return text;
}

/** Calls `visitor` on each element in document order. It returns false to skip the children. */
export function visitElements(
  parent: Root | Element,
  visitor: (element: Element, parent: Root | Element) => boolean | void,
): void {
  for (const child of parent.children) {
    if (child.type === 'element' && visitor(child, parent) !== false) visitElements(child, visitor);
  }
}

/** The `code` of a code block, if this element is one. */
export function codeOf({ tagName, children }: Element): Element | undefined {
  const [code] = children;
  const isBlock = tagName === 'pre' && children.length === 1;
  return isBlock && code.type === 'element' && code.tagName === 'code' ? code : undefined;
}

/** How text is shown when it cannot be shown as markdown. */
export function plainText(text: string): Element {
  return {
    type: 'element',
    tagName: 'p',
    properties: { className: ['sveltedown-plain'], style: 'white-space:pre-wrap' },
    children: boxPiledMarks({ type: 'text', value: text }),
  };
}
