/*
 * A sanitiser such as rehype-sanitize cannot tell KaTeX's output from content. It takes the classes,
 * styles and MathML, and leaves `x2x^2x2` of `$x^2$`. So formulas are put back after all plugins.
 * They are known by their place in the source, which raw HTML cannot claim.
 */
import type { Element, Root } from 'hast';
import type { Nodes } from 'mdast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import { textOf, visitElements } from '../../extension/plain.js';

const formulasOf = new WeakMap<VFile, Map<string, Element>>();

const placeOf = ({ position }: Nodes | Element) =>
  position && `${position.start.offset}-${position.end.offset}`;

function noteFormulas(tree: Nodes, file: VFile): void {
  const formulas = new Map<string, Element>();
  const waiting = [tree];
  for (let node; (node = waiting.pop());) {
    if ('children' in node) for (const child of node.children) waiting.push(child);
    else if (/^(math|inlineMath)$/.test(node.type)) {
      const { hName: tagName, hProperties: properties = {}, hChildren: children } = node.data ?? {};
      const place = placeOf(node);
      if (!place || !tagName || !children) continue;
      formulas.set(place, { type: 'element', tagName, properties, children });
    }
  }
  formulasOf.set(file, formulas);
}

/** Which a formula has of the things that a sanitiser takes. */
function dressOf(formula: Element): Set<string> {
  const dress = new Set<string>();
  if (String(formula.properties.className).includes('sveltedown-math')) dress.add('class');
  visitElements({ type: 'root', children: formula.children }, ({ tagName, properties }) => {
    if (tagName === 'math') dress.add('MathML');
    if (tagName === 'svg') dress.add('SVG');
    if (properties.style) dress.add('style');
  });
  return dress;
}

/** A plugin that gave the formula other text meant to, and is left its way. */
function wasSanitized(element: Element, formula: Element): boolean {
  if (element.children[0] === formula.children[0]) return false;
  return dressOf(element).size < dressOf(formula).size && textOf(element) === textOf(formula);
}

function restoreFormulas(tree: Root, file: VFile): void {
  const formulas = formulasOf.get(file);
  if (!formulas?.size) return;
  visitElements(tree, (element) => {
    const formula = formulas.get(placeOf(element) ?? '');
    // A paragraph that holds nothing else has the same place.
    if (formula?.tagName !== element.tagName) return true;
    if (wasSanitized(element, formula)) {
      element.properties = { ...element.properties, ...structuredClone(formula.properties) };
      element.children = formula.children;
    }
    return false;
  });
}

export function remarkRestoreFormulas(this: Processor) {
  // unified runs a plugin that is added from here after all the others.
  this.use(() => restoreFormulas);
  return noteFormulas;
}
