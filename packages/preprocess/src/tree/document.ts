import type { Element, Nodes } from 'hast';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import type { Piece } from '../syntax/piece.js';
import type { Reader } from '../syntax/reader.js';
import type { Metadata } from '../types.js';
import type { Fence } from './fences.js';

/** What a placeholder stands for: markup, or the start or the end of a code block. */
export type Held = { piece: Piece } | { fence: Fence | undefined };

/** One file on its way through the pipeline. */
export interface Document {
  reader: Reader;
  metadata: Metadata;
  held: Held[];
  /** Whether code blocks must be found again after the plugins. */
  tracksFences: boolean;
  /** Is shown the markdown tree as it was parsed. */
  onParsed?: (tree: Root) => void;
  /** The file as plugins see it. */
  file?: VFile;
}

export const placeholderTag = 'sveltedown-held';

/**
 * Svelte syntax passes the plugins as empty elements, which count as no text, and which neither an
 * HTML parser nor a minifier removes.
 */
export function hold(document: Document, held: Held): Element {
  const properties = { dataIndex: document.held.push(held) - 1 };
  return { type: 'element', tagName: placeholderTag, properties, children: [] };
}

export function heldBy(document: Document, node: Nodes): Held | undefined {
  const isPlaceholder = node.type === 'element' && node.tagName === placeholderTag;
  return isPlaceholder ? document.held[Number(node.properties.dataIndex)] : undefined;
}

export function pieceHeldBy(document: Document, node: Nodes): Piece | undefined {
  const held = heldBy(document, node);
  return held && 'piece' in held ? held.piece : undefined;
}

export const documents = new WeakMap<VFile, Document>();
