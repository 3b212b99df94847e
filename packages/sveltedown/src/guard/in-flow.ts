// Tells the elements that are known to stay where the text flows. All that is not listed here as
// harmless counts as able to leave, so a property or value that nobody thought of gets a box.

import type { Element } from 'hast';

export type Declarations = [property: string, value: string][];

const blockTag =
  /^(address|article|aside|blockquote|center|details|div|d[dlt]|fieldset|fig(caption|ure)|footer|h[1-6r]|header|li|main|menu|nav|[ou]l|p|pre|section|summary|t(able|head|body|foot|[dhr])|caption)$/;

/** Tags on which HTML reads attributes as sizes. On others they are an app's own data. */
const sizedTag =
  /^(img|source|video|canvas|iframe|embed|object|hr|input|select|textarea|table|t[dh]|col(group)?)$/;
const spacingAttributes = ['hSpace', 'border', 'cellPadding', 'cellSpacing', 'size', 'cols'];

const onlyPaints =
  /^(color|background.*|opacity|font-(family|style|weight|variant)|text-(align|transform)|border-(collapse|.*radius)|word-break|object-fit|vertical-align|float|clear|max-width|fill.*|stroke.*|--.*|counter-.*)$/;

/** The largest lengths that need no box, in pixels, ems and percent. */
type Bound = readonly [px: number, em: number, percent: number];
const inlineSpacing: Bound = [8, 0.5, 0];
const blockSpacing: Bound = [48, 3, 0];
const fontSize: Bound = [32, 2, 200];
const width: Bound = [300, 0, 100];

export const isBlock = ({ tagName }: Element) => blockTag.test(tagName);

export function declarationsOf({ properties }: Element): Declarations {
  if (!properties.style) return [];
  const matches = String(properties.style)
    .toLowerCase()
    .matchAll(/([^:;]*):([^;]*)/g);
  return Array.from(matches, ([, property, value]) => [property.trim(), value.trim()]);
}

/** Whether a value holds only keywords, colours, and plain lengths within the bound. */
function isWithin(value: string, [px, em, percent]: Bound): boolean {
  const most: Record<string, number> = { '': px, px, pt: px * 0.75, em, rem: em, '%': percent };
  const words = value.replace(/#[\da-f]+|\b(rgb|hsl)a?\([^()]*\)/g, ' ').match(/\S+/g) ?? [];
  return words.every((word) => {
    const length = /^([\d.]+)(px|pt|r?em|%|)$/.exec(word);
    return length ? Number(length[1]) <= most[length[2]] : /^[a-z-]+$/.test(word);
  });
}

const isSpacing = (property: string) => /^(margin|padding|border)/.test(property);

function declarationStays(element: Element, [property, value]: Declarations[number]): boolean {
  if (onlyPaints.test(property)) return true;
  // Highlighters make a grid of the lines, and their CSS expects no box between `pre` and `code`.
  if (property === 'display') return element.tagName === 'code' && value === 'grid';
  if (property === 'font-size') return isWithin(value, fontSize);
  if (property === 'line-height') return /^(normal|[1-9](\.\d+)?)$/.test(value);
  if (property === 'width') return /^\d/.test(value) && isWithin(value, width);
  if (isSpacing(property)) return isWithin(value, isBlock(element) ? blockSpacing : inlineSpacing);
  return /^(text-decoration|list-style)/.test(property) && isWithin(value, inlineSpacing);
}

function attributesStay({ tagName, properties }: Element): boolean {
  if (!sizedTag.test(tagName)) return true;
  const stays = (name: string, bound: Bound) =>
    !properties[name] || isWithin(String(properties[name]), bound);
  return (
    !properties.noWrap &&
    stays('width', width) &&
    spacingAttributes.every((name) => stays(name, inlineSpacing))
  );
}

/** Whether an element may make its text larger, which multiplies when such elements nest. */
export function enlarges(element: Element): boolean {
  const { tagName, properties } = element;
  if (/^(h[1-6]|big)$/.test(tagName) || (tagName === 'font' && properties.size)) return true;
  return declarationsOf(element).some(([property]) => property === 'font-size');
}

/** Whether an element, apart from what it holds, is known to keep to the room that it takes. */
export function staysInFlow(element: Element): boolean {
  if (element.tagName === 'svg' || element.tagName === 'math') return false;
  const declarations = declarationsOf(element);
  const names = declarations.map(([property]) => property);
  // Spacing comes on top of a width.
  const hasWidth = names.includes('width') || element.properties.width !== undefined;
  if (hasWidth && names.some((name) => isSpacing(name) && !onlyPaints.test(name))) return false;
  return attributesStay(element) && declarations.every((it) => declarationStays(element, it));
}
