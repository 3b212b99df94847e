import type { Element } from 'hast';
import type { Piece } from '../syntax/piece.js';
import type { Fence } from '../tree/fences.js';
import type { Computed } from './values.js';

// The component's markup as a tree, in which markdown's elements and the author's tags are nested.

export interface TextNode {
  type: 'text';
  value: string;
  /** Whether `value` is HTML already. */
  escaped: boolean;
}

export interface LeafNode {
  type: 'leaf';
  piece: Piece;
}

export interface ParentNode {
  type: 'parent';
  kind: Piece['kind'] | 'root';
  name: string;
  children: OutputNode[];
  /** Set if it comes from markdown or from a plugin. */
  element?: Element;
  /** Set if it comes from a tag. With neither, it is an element that HTML implies. */
  open?: Piece;
  close?: Piece;
  fence?: Fence;
  /** Of an `img`: all its sizes and formats, from @sveltejs/enhanced-img. */
  picture?: Computed;
}

export type OutputNode = TextNode | LeafNode | ParentNode;

export function isSpace(node: OutputNode): boolean {
  return node.type === 'text' && !/[^ \t\n]/.test(node.value);
}

export function pieceOf(node: OutputNode): Piece | undefined {
  return node.type === 'leaf' ? node.piece : node.type === 'parent' ? node.open : undefined;
}
