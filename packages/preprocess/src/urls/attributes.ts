import type { Element, Properties } from 'hast';
import { parseEntities } from 'parse-entities';
import { pieceOf, type OutputNode } from '../output/nodes.js';
import type { Computed } from '../output/values.js';
import { readAttributes, type Attribute } from '../syntax/attributes.js';
import type { Context, Piece } from '../syntax/piece.js';

/** An attribute that holds a URL, whether markdown made its element or the author wrote a tag. */
export interface UrlAttribute {
  name: 'href' | 'src' | 'srcset' | 'poster';
  value: string;
  /** Whether `value` holds Svelte syntax. */
  dynamic: boolean;
  set(value: Computed): void;
}

const holdsUrl = (name: string): name is UrlAttribute['name'] =>
  /^(href|src|srcset|poster)$/.test(name);

const attributesOf = ({ code, name }: Piece, context: Context) =>
  readAttributes(code, `<${name}`.length, context)?.attributes ?? [];

const valueOf = ({ value }: Attribute) => parseEntities(value, { attribute: true });

export function setProperty(element: Element, key: string, value: Computed): void {
  element.properties = { ...element.properties, [key]: value as unknown as Properties[string] };
}

function ofElement(element: Element): UrlAttribute[] {
  return Object.entries(element.properties).flatMap(([key, value]) => {
    const name = key.toLowerCase();
    if (!holdsUrl(name) || (typeof value !== 'string' && !Array.isArray(value))) return [];
    const set = (computed: Computed) => setProperty(element, key, computed);
    return { name, value: [value].flat().join(', '), dynamic: false, set };
  });
}

function ofTag(tag: Piece, context: Context): UrlAttribute[] {
  if (!/href|src|poster/i.test(tag.code)) return [];
  return attributesOf(tag, context).flatMap((attribute) => {
    const name = attribute.name.toLowerCase();
    if (!holdsUrl(name)) return [];
    const { lead, rest, dynamic } = attribute;
    const set = ({ code }: Computed) => {
      tag.code = tag.code.replace(lead + attribute.name + rest, () => `${lead}${name}={${code}}`);
    };
    return { name, value: valueOf(attribute).trim(), dynamic, set };
  });
}

export function urlAttributesOf(node: OutputNode, context: Context): UrlAttribute[] {
  if (node.type === 'parent' && node.element) return ofElement(node.element);
  const piece = pieceOf(node);
  return piece?.kind === 'element' ? ofTag(piece, context) : [];
}

/** A tag as markdown would have made it, unless it holds code or fills a slot, as only a tag can. */
export function toElement(tag: Piece, context: Context): Element | undefined {
  const attributes = attributesOf(tag, context);
  if (attributes.some(({ name, dynamic }) => dynamic || /^(on|slot$)/i.test(name)))
    return undefined;
  const entries = attributes.map((item) => [item.name.toLowerCase(), valueOf(item)]);
  const point = { line: 1, column: 1, offset: tag.start };
  return {
    type: 'element',
    tagName: tag.name,
    properties: Object.fromEntries(entries),
    children: [],
    position: { start: point, end: point },
  };
}
