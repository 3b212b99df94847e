/* Reads what a reader has selected in the page back into a tree. */
import type { ElementContent, Root } from 'hast';
import { h } from 'hastscript';

export const formulaSelector = '.sveltedown-math, .katex-display, .katex, math';

const keptAttribute =
  /^(class|href|src|alt|title|dir|align|(col|row)span|type|display|data-footnote-(back)?ref)$/;

function toElement(element: Element, children: ElementContent[]): ElementContent {
  const kept = [...element.attributes].filter(({ name }) => keptAttribute.test(name));
  const properties = Object.fromEntries(kept.map(({ name, value }) => [name, value]));
  const result = h(element.localName, properties);
  if (element instanceof HTMLInputElement) result.properties.checked = element.checked;
  return { ...result, children };
}

function readWhole(node: Node): ElementContent[] {
  if (node instanceof Text) return [{ type: 'text', value: node.data }];
  return node instanceof Element ? [toElement(node, [...node.childNodes].flatMap(readWhole))] : [];
}

/** A range that only touches an element, as a triple click's does the next block, holds none of it. */
export function selectedText(node: Node, range: Range): string {
  if (!range.intersectsNode(node)) return '';
  const part = new Range();
  part.selectNodeContents(node);
  if (node.contains(range.startContainer)) part.setStart(range.startContainer, range.startOffset);
  if (node.contains(range.endContainer)) part.setEnd(range.endContainer, range.endOffset);
  return part.toString();
}

/** Such as a code block's header, or the body of a closed `details`. */
function isLeftOut(element: Element): boolean {
  const { display, userSelect, webkitUserSelect } = getComputedStyle(element);
  const isFolded = element.matches('details:not([open]) > :not(summary)');
  return display === 'none' || (userSelect || webkitUserSelect) === 'none' || isFolded;
}

function read(node: Node, range: Range): ElementContent[] {
  if (!range.intersectsNode(node)) return [];
  if (node instanceof Text) return [{ type: 'text', value: selectedText(node, range) }];
  if (!(node instanceof Element) || isLeftOut(node)) return [];

  const isAtEdge = node.contains(range.startContainer) || node.contains(range.endContainer);
  if (isAtEdge && !selectedText(node, range)) return [];
  if (node.matches(formulaSelector)) return readWhole(node);

  const children = [...node.childNodes].flatMap((child) => read(child, range));
  const result = toElement(node, children);
  if (node instanceof HTMLOListElement && result.type === 'element') {
    const skipped = [...node.children].findIndex((item) => selectedText(item, range));
    result.properties.start = node.start + Math.max(skipped, 0);
  }
  return [result];
}

/** The smallest element that holds the range, and is neither part of a formula nor of a table. */
function rootOf({ commonAncestorContainer: node }: Range): Element {
  let root = node instanceof Element ? node : node.parentElement!;
  while (root.parentElement?.closest(formulaSelector) || root.matches('tr, thead, tbody, tfoot')) {
    root = root.parentElement!;
  }
  return root;
}

/** A formula of which any part is selected is in it whole. */
export function selectedTree(range: Range): Root {
  const [root] = read(rootOf(range), range);
  const isItem = root?.type === 'element' && /^(li|t[dh]|body)$/.test(root.tagName);
  return { type: 'root', children: isItem ? root.children : root ? [root] : [] };
}
