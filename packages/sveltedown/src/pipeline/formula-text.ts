import type { Element } from 'hast';
import { textOf, visitElements } from '../base/tree.js';

export const hasClass = ({ properties }: Element, name: string): boolean =>
  [properties.className].flat().includes(name);

const displayClasses = ['sveltedown-math-display', 'katex-display'];

/** A formula's TeX between dollar signs. It gives nothing for another element, or if no TeX is kept. */
export function texOf(element: Element): string | undefined {
  const isDisplay =
    displayClasses.some((name) => hasClass(element, name)) ||
    (element.tagName === 'math' && element.properties.display === 'block');
  const isFormula =
    element.tagName === 'math' ||
    hasClass(element, 'katex') ||
    hasClass(element, 'sveltedown-math');
  if (!isDisplay && !isFormula) return;

  let tex = hasClass(element, 'sveltedown-math-pending') ? textOf(element) : undefined;
  visitElements(element, (inner) => {
    if (inner.tagName === 'annotation') tex = textOf(inner);
  });
  const fence = isDisplay ? '$$' : '$';
  return tex === undefined ? undefined : fence + tex.trim() + fence;
}
