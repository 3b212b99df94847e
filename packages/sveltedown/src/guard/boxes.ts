// Content can be sized or shifted to lie over the app around it, and to take its clicks. So what may
// leave the flow of the text goes into a box, which takes up room for it, scrolls where it is too
// wide, and cuts off the rest. The styles are inline, since this must hold with no style sheet.

import type { Element, ElementContent, Root } from 'hast';
import { isAuthored } from '../base/tree.js';
import { declarationsOf, enlarges, isBlock, staysInFlow } from './in-flow.js';

const clips = 'contain:paint;max-width:100%';
const blockBox = `${clips};display:block;overflow:auto`;
/** Unlike an inline block, a flex box that scrolls keeps the baseline of its text. */
const inlineBox = `${clips};display:inline-flex;overflow:auto hidden`;
/** Glyphs reach a little past KaTeX's sizes. A fraction of a pixel here would shift the baseline. */
const formulaBox = `${inlineBox};box-sizing:content-box;padding:6px 4px 3px;margin:-6px -4px -3px`;
const displayFormula = `${clips};display:block;overflow:auto hidden;padding-block:.35em`;

/** These work only as children of their parent, so the parent takes the box. */
const partsByParent: [parent: RegExp, part: RegExp][] = [
  [/^(table|t(head|body|foot|r)|colgroup)$/, /^(t(head|body|foot|[dhr])|caption|col(group)?)$/],
  [/^([dou]l|menu)$/, /^(li|d[dt])$/],
  [/^(details|fieldset|figure|ruby)$/, /^(summary|legend|figcaption|r[pt])$/],
  [/^(picture|video|audio|select|optgroup|datalist)$/, /./],
];

function box(tagName: string, style: string, child: Element): Element {
  const properties = { className: ['sveltedown-box'], style };
  return { type: 'element', tagName, properties, children: [child] };
}

function withStyle(element: Element, style: string): Element {
  const own = element.properties.style;
  return {
    ...element,
    properties: { ...element.properties, style: own ? `${own};${style}` : style },
  };
}

/** True where a tree is guarded a second time. The guard lets no content set `contain`. */
const isBox = (element: Element) =>
  !isAuthored(element) && String(element.properties.style).includes(clips);

function hasClass({ properties: { className } }: Element, name: string): boolean {
  return Array.isArray(className) && className.includes(name);
}

/** The same parent, if `change` gives back each of its elements. */
function mapElements<Parent extends Root | Element>(
  parent: Parent,
  change: (element: Element) => Element,
): Parent {
  let children: ElementContent[] | undefined;
  parent.children.forEach((child, index) => {
    const changed = child.type === 'element' ? change(child) : child;
    if (changed === child) return;
    children ??= [...parent.children] as ElementContent[];
    children[index] = changed as Element;
  });
  return children ? { ...parent, children } : parent;
}

/** A formula in a line is a row of pieces. Each gets a box, so that the line can still break. */
function boxPiece(piece: Element): Element {
  if (isBox(piece)) return piece;
  if (piece.children.length > 0) return box('span', formulaBox, piece);
  // An empty piece is a line break, and `\\[-20em]` would pull the next line up.
  const { style, ...properties } = piece.properties;
  return /:\s*-/.test(String(style)) ? { ...piece, properties } : piece;
}

/** Boxes KaTeX's output, whichever plugin made it. */
function boxFormula(formula: Element): Element {
  if (hasClass(formula, 'katex-display')) return withStyle(formula, displayFormula);
  return mapElements(formula, (part) => {
    if (hasClass(part, 'katex-html')) return mapElements(part, boxPiece);
    if (part.tagName !== 'math') return part;
    return box('span', part.properties.display === 'block' ? displayFormula : formulaBox, part);
  });
}

/** Puts a box in an element's place, which floats, aligns and shares the width as that did. */
function boxElement(element: Element): Element {
  const { tagName, properties } = element;
  const style = new Map(declarationsOf(element));
  const align = /^(img|table)$/.test(tagName) ? String(properties.align).toLowerCase() : '';
  const float = style.get('float') ?? align;
  const floats = float === 'left' || float === 'right';
  const display =
    style.get('display') ?? (isBlock(element) ? 'block' : String(properties.display ?? 'inline'));
  const tag = isBlock(element) ? 'div' : 'span';
  if (!floats && !display.startsWith('inline')) return box(tag, blockBox, element);

  const taken = [inlineBox];
  if (floats) taken.push(`float:${float}`);
  const verticalAlign = style.get('vertical-align') ?? '';
  if (/^[\w.%-]+$/.test(verticalAlign)) taken.push(`vertical-align:${verticalAlign}`);

  // A drawing that has only proportions fills the line.
  const fills =
    tagName === 'svg' && properties.viewBox && !properties.height && !style.has('height');
  const width = style.get('width') ?? String(properties.width ?? (fills ? '100%' : ''));
  if (!/^[\d.]+%$/.test(width)) return box(tag, taken.join(';'), element);
  return box(tag, [...taken, `width:${width}`].join(';'), withStyle(element, 'width:100%'));
}

/** `enlarged` tells whether an ancestor has made the text larger. */
function needsBox(element: Element, enlarged: boolean): boolean {
  const grows = enlarges(element);
  if (isAuthored(element) && (!staysInFlow(element) || (enlarged && grows))) return true;
  const part = partsByParent.find(([parent]) => parent.test(element.tagName))?.[1];
  if (!part) return false;
  return element.children.some(
    (child) =>
      child.type === 'element' && part.test(child.tagName) && needsBox(child, enlarged || grows),
  );
}

function boxChildren<Parent extends Root | Element>(parent: Parent, enlarged: boolean): Parent {
  return mapElements(parent, (element) => {
    if (isBox(element)) return element;
    if (needsBox(element, enlarged)) return boxElement(element);
    const isFormula = hasClass(element, 'katex') || hasClass(element, 'katex-display');
    if (isFormula && !isAuthored(element)) return boxFormula(element);
    const boxed = boxChildren(element, enlarged || enlarges(element));
    // A real formula counts as the content's where it could not be told from a typed imitation.
    return isFormula ? boxFormula(boxed) : boxed;
  });
}

/** Takes a tree whose styles are filtered, and shares with it every node that did not change. */
export const keepInBoxes = (tree: Root): Root => boxChildren(tree, false);
