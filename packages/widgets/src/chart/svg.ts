import { fontSize } from './ruler.js';

type Attributes = Record<string, string | number>;

export function svgElement<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
  children: (Node | string)[] = [],
) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

export function svgRoot(width: number, height: number, layers: Element[]) {
  const style = `display: block; overflow: visible; font-size: ${fontSize}px`;
  return svgElement('svg', { width, height, fill: 'currentColor', style }, layers);
}

/** A group of marks, named as Plot names its own. */
export const svgLayer = (name: string, marks: Element[], attributes: Attributes = {}) =>
  svgElement('g', { 'aria-label': name, ...attributes }, marks);
