import type { Element } from 'hast';
import type { Html, Node, Nodes, Parent, Root, RootContent } from 'mdast';
import type { Markup } from '../syntax/micromark.js';
import { isBlank, isComponentCode, type Piece } from '../syntax/piece.js';
import { review } from '../syntax/review.js';
import { scriptOf } from '../syntax/scripts.js';
import { hold, type Document } from './document.js';
import { expandExample } from './examples.js';
import { bare, shapeParagraphs } from './paragraphs.js';
import { warnOfUnknownComponents } from './unknown-components.js';

/** A piece of Svelte syntax. It has no `value`, so that no plugin takes it for text. */
export interface Svelte extends Node {
  type: 'svelte';
  placeholder: Element;
}

declare module 'mdast' {
  interface RootContentMap {
    svelte: Svelte;
  }
  interface PhrasingContentMap {
    svelte: Svelte;
  }
}

function visitParents(node: Nodes, visitor: (parent: Parent) => void): void {
  if (!('children' in node)) return;
  visitor(node);
  for (const child of node.children) visitParents(child, visitor);
}

export function findMarkup(node: Nodes, found: Markup[] = []): Markup[] {
  if (node.type === 'markup') found.push(node);
  else if ('children' in node) for (const child of node.children) findMarkup(child, found);
  return found;
}

/** Gives the component the scripts and styles that start a block, or follow one that does. */
function takeScripts(node: Markup, { reader }: Document): Piece[] {
  if (!node.flow) return node.pieces;
  const count = node.pieces.findIndex((piece) => !isComponentCode(piece) && !isBlank(piece));
  for (const piece of count === -1 ? node.pieces : node.pieces.slice(0, count)) {
    if (piece.kind === 'embed') reader.addScript(piece.start, () => scriptOf(piece));
  }
  return count === -1 ? [] : node.pieces.slice(count);
}

/** Plain HTML stays `html`, for plugins to read. The rest becomes placeholders. */
function toPluginNodes(node: Markup, document: Document): RootContent[] {
  const { source } = document.reader;
  const pointAt = (offset: number) => {
    const { line, column } = source.placeOf(offset);
    return { line, column: column + 1, offset };
  };
  const nodes: (Html | Svelte)[] = [];

  for (const piece of takeScripts(node, document)) {
    const position = { start: pointAt(piece.start), end: pointAt(piece.end) };
    const last = nodes.at(-1);
    if (!piece.plain)
      nodes.push({ type: 'svelte', placeholder: hold(document, { piece }), position });
    else if (last?.type !== 'html') nodes.push({ type: 'html', value: piece.code, position });
    else {
      last.value += piece.code;
      last.position!.end = position.end;
    }
  }
  return nodes.length > 1 ? [bare(nodes)] : nodes;
}

/** Makes a parsed tree ready for plugins, unless it turns out that it must be parsed again. */
export function prepare(tree: Root, document: Document): void {
  const { reader, onParsed } = document;
  const replace = (replacer: (node: RootContent) => RootContent | RootContent[]) =>
    visitParents(tree, (parent) => (parent.children = parent.children.flatMap(replacer)));

  // To the formatter, an example is a code block like any other.
  if (!onParsed && reader.source.text.includes('exec')) {
    replace((node) => (node.type === 'code' ? expandExample(node, reader) : node));
  }
  const markup = findMarkup(tree);
  for (const node of markup) takeScripts(node, document);
  review(markup, reader);
  if (reader.stale) return;

  onParsed?.(structuredClone(tree));
  warnOfUnknownComponents(tree, reader);
  if (markup.length === 0) return;
  visitParents(tree, (parent) => shapeParagraphs(parent, reader.source));
  replace((node) => (node.type === 'markup' ? toPluginNodes(node, document) : node));
}
