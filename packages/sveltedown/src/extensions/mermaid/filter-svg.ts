import { filterDeclarations, filterStyleSheet, loadsNothing } from './filter-css.js';

const svgTags =
  /^(svg|g|a|defs|symbol|use|switch|title|desc|style|path|rect|circle|ellipse|line|poly(line|gon)|text|tspan|textPath|foreignObject|marker|pattern|mask|clipPath|(linear|radial)Gradient|stop|filter|fe(?!Image)[A-Z]\w+)$/;
const htmlTags =
  /^(style|div|span|p|br|wbr|hr|h[1-6]|b|i|u|s|em|strong|small|big|sub|sup|mark|del|ins|strike|font|center|abbr|cite|q|code|kbd|samp|tt|var|pre|blockquote|[uod]l|li|d[td]|table|caption|t(head|body|foot|[rhd])|ruby|r[tp]|bd[io])$/;

/** Attributes that hold a name or prose. Any other may be read as CSS, as `fill` is. */
const plainText = /^(id|class|name|title|role|(aria|data)-.*)$/;
const active = /^(on.*|src|background|ping|is|autofocus|popover)$/;

function isAllowed(element: Element): boolean {
  if (element instanceof SVGElement) return svgTags.test(element.localName);
  // What is left is MathML, which has no element that loads.
  return !(element instanceof HTMLElement) || htmlTags.test(element.localName);
}

function mayKeep(element: Element, { name, value }: Attr): boolean {
  // A link would get past the app's `urlTransform`.
  if (/(^|:)href$/.test(name))
    return /^(use|textPath|pattern|.+Gradient)$/.test(element.localName) && value.startsWith('#');
  return plainText.test(name) || (!active.test(name) && loadsNothing(value));
}

function filterAttributes(element: Element & ElementCSSInlineStyle): void {
  if (!loadsNothing(element.getAttribute('style') ?? '')) filterDeclarations(element.style);
  for (const attribute of [...element.attributes]) {
    if (!mayKeep(element, attribute)) element.removeAttributeNode(attribute);
  }
}

/** Parses the diagram `id`, and keeps what cannot load, link, run or restyle the page. */
export function filterSvg(markup: string, id: string): SVGSVGElement {
  const svg = new DOMParser().parseFromString(markup, 'text/html').querySelector('svg')!;
  for (const element of [svg, ...svg.querySelectorAll<SVGElement | HTMLElement>('*')]) {
    if (!isAllowed(element)) element.replaceWith(...element.childNodes);
    else filterAttributes(element);
  }
  // Last, since unwrapping an element can add to the text of a style sheet.
  for (const style of svg.querySelectorAll('style')) {
    style.textContent = filterStyleSheet(style.textContent, id);
  }
  return svg;
}
