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

/**
 * Svelte syntax passes the plugins as HTML comments, which an HTML parser leaves in place and
 * which count as no text. This gives the content of one.
 */
export function hold(document: Document, held: Held): string {
  return `sveltedown:${document.held.push(held) - 1}`;
}

export function heldBy(document: Document, comment: string): Held | undefined {
  const index = /^(?:<!--)?sveltedown:(\d+)(?:-->)?$/.exec(comment)?.[1];
  return index === undefined ? undefined : document.held[Number(index)];
}

export const documents = new WeakMap<VFile, Document>();
