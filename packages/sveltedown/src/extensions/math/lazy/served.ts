// A page from the server has its formulas typeset before the browser has KaTeX. Until it does, they
// are read back from the page, so that hydration finds what it expects and nothing flashes.

import type { ElementContent } from 'hast';
import { splitFormula } from '../delimiters.js';
import { forgive } from '../forgive.js';
import { toProperties } from '../markup.js';
import type { Failure, Typeset, TypesetOptions } from '../typeset.js';

/** Without MathML, nothing else in a formula tells its TeX. */
export function keepingTex(typeset: Typeset, { output, macros }: TypesetOptions): Typeset {
  if (output !== 'html') return typeset;
  return (tex, display) => {
    const result = typeset(tex, display);
    const root = Array.isArray(result) && result[0];
    if (root && root.type === 'element') root.properties.dataTex = forgive(tex, macros);
    return result;
  };
}

function readChildren(parent: Element): ElementContent[] {
  return [...parent.childNodes].flatMap((node): ElementContent[] => {
    if (node instanceof Text) return node.data ? [{ type: 'text', value: node.data }] : [];
    if (!(node instanceof Element)) return [];
    const { localName: tagName } = node;
    const attributes = [...node.attributes].map(({ name, value }) => [name, value] as const);
    const properties = toProperties(tagName, attributes);
    return [{ type: 'element', tagName, properties, children: readChildren(node) }];
  });
}

const keyOf = (kind: string, display: boolean, tex: string) => `${kind} ${display} ${tex.trim()}`;

function keyOfElement(formula: Element): string | undefined {
  const display = formula.classList.contains('sveltedown-math-display');
  if (formula.classList.contains('sveltedown-math-error')) {
    const source = formula.textContent;
    return keyOf('error', display, /^(\$|\\[([])/.test(source) ? splitFormula(source).tex : source);
  }
  const kept = formula.firstElementChild?.getAttribute('data-tex');
  if (kept) return keyOf('html', display, kept);
  const annotation = formula.querySelector('annotation');
  const output = formula.querySelector('.katex-html') ? 'htmlAndMathml' : 'mathml';
  return annotation ? keyOf(output, display, annotation.textContent) : undefined;
}

/** The page's formulas. They are listed once for each render, which is synchronous. */
let onPage: Map<string | undefined, Element> | undefined;

export function findServed(
  tex: string,
  display: boolean,
  { output, macros }: TypesetOptions,
): ElementContent[] | Failure | undefined {
  if (typeof document === 'undefined') return undefined;
  if (!onPage) {
    const formulas = [...document.querySelectorAll('.sveltedown-math')];
    onPage = new Map(formulas.map((formula) => [keyOfElement(formula), formula]));
    queueMicrotask(() => (onPage = undefined));
  }
  const formula = onPage.get(keyOf(output, display, forgive(tex, macros)));
  if (formula) return readChildren(formula);
  const message = onPage.get(keyOf('error', display, tex))?.getAttribute('title');
  return message ? { message } : undefined;
}
