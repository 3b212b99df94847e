import { slug } from 'github-slugger';
import type { Element, Nodes, Root } from 'hast';
import type { Heading, Metadata } from '../types.js';
import { pieceHeldBy, type Document } from './document.js';

/** The value of `{title}` or `{metadata.title}`. No other expression has one at build time. */
function valueOf(code: string, metadata: Metadata): string {
  const key = /^\{\s*(?:metadata\.)?([\w$]+)\s*\}$/.exec(code)?.[1];
  return key && Object.hasOwn(metadata, key) ? String(metadata[key]) : '';
}

function readText(node: Nodes, document: Document): string {
  if (node.type === 'text') return node.value;
  const piece = pieceHeldBy(document, node);
  if (piece) return valueOf(piece.code, document.metadata);
  if (node.type !== 'element') return '';
  // Not read aloud: a plugin's `#` link, a footnote's number, and KaTeX's copies of a formula.
  const { ariaHidden, dataFootnoteRef } = node.properties;
  if (String(ariaHidden) === 'true' || dataFootnoteRef !== undefined) return '';
  if (node.tagName === 'annotation') return '';
  return node.children.map((child) => readText(child, document)).join('');
}

/** Lists the headings, and gives an id to one such as `# {title}`, whose text came late. */
export function collectHeadings(tree: Root, document: Document, prefix?: string): Heading[] {
  const elements: Element[] = [];
  (function visit({ children }: Root | Element) {
    for (const child of children) {
      if (child.type !== 'element' || child.properties.dataFootnotes !== undefined) continue;
      if (/^h[1-6]$/.test(child.tagName)) elements.push(child);
      else visit(child);
    }
  })(tree);

  const taken = new Set(elements.map(({ properties }) => properties.id));
  return elements.map((element) => {
    const text = readText(element, document)
      .replace(/[ \t\n]+/g, ' ')
      .trim();
    const { properties } = element;
    if (!properties.id && prefix !== undefined && slug(text)) {
      const base = (properties.id = prefix + slug(text));
      for (let count = 1; taken.has(properties.id); count++) properties.id = `${base}-${count}`;
      taken.add(properties.id);
    }
    return { depth: Number(element.tagName[1]), text, id: String(properties.id ?? '') };
  });
}
