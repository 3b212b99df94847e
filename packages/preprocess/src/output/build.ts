import type { Element, Literal, Root, RootContent } from 'hast';
import { escapeMarkup, topLevelTags, voidTags } from '../html.js';
import { describe, isComponentCode, type Piece } from '../syntax/piece.js';
import { readMarkup, type Reader } from '../syntax/reader.js';
import { belongsTo, strayMessage, unclosedMessage } from '../syntax/review.js';
import { scriptOf } from '../syntax/scripts.js';
import { heldBy, pieceHeldBy, type Document } from '../tree/document.js';
import type { Fence } from '../tree/fences.js';
import { Nesting } from './nesting.js';
import { isSpace, type OutputNode, type ParentNode } from './nodes.js';

/** The block tags in a table row that holds nothing else. They stand between rows. */
function blockTagsOf(row: Element, document: Document): RootContent[] | undefined {
  const content = row.children
    .flatMap((cell) => (cell.type === 'element' ? cell.children : []))
    .filter((node) => node.type !== 'text' || node.value.trim());
  const isBlockTag = (node: RootContent) => pieceHeldBy(document, node)?.kind === 'block';
  return content.length > 0 && content.every(isBlockTag) ? content : undefined;
}

const isMarkup = (node: RootContent): node is RootContent & Literal =>
  String(node.type) === 'markup';

/** Comes first, since a plugin's markup may use what its script imports further down. */
function takePluginScripts(tree: Root, reader: Reader): Literal[] {
  const nodes = tree.children.filter(isMarkup).filter(({ value }) => /<(script|style)/.test(value));
  for (const { value } of nodes) {
    for (const piece of readMarkup(value, reader).filter(isComponentCode)) {
      reader.addScript(reader.source.text.length + reader.scripts.size, () =>
        scriptOf({ ...piece, generated: true }),
      );
    }
  }
  return nodes;
}

/** Nests the elements that markdown made and the tags that the author wrote into one tree. */
export function buildTree(tree: Root, document: Document): ParentNode {
  const { reader } = document;
  const nesting = new Nesting();
  const { stack } = nesting;
  const fail = (piece: Piece, problem: string) => reader.source.fail(piece.start, problem);
  const withScripts = reader.svelte ? takePluginScripts(tree, reader) : [];
  let fence: Fence | undefined;

  function addText(value: string, escaped: boolean): void {
    const node: OutputNode = { type: 'text', value, escaped };
    if (!isSpace(node)) nesting.fillTable();
    else if (nesting.inTableStructure) return;
    const last = nesting.top.children.at(-1);
    if (last?.type === 'text' && last.escaped === escaped) last.value += value;
    else nesting.add(node);
  }

  /** Closes all from `index` on. Only elements may end without their end tag. */
  function closeFrom(index: number, explain: (piece: Piece) => string): void {
    const unclosed = stack.splice(index).findLast(({ kind }) => kind !== 'element')?.open;
    if (unclosed) fail(unclosed, explain(unclosed));
  }

  function addElement(element: Element): void {
    const name = element.tagName;
    const between = name === 'tr' && blockTagsOf(element, document);
    if (between) return between.forEach(addNode);
    const isUnwanted = nesting.holdsOnlyText || (name === 'p' && nesting.inDrawing);
    if (isUnwanted || !nesting.admit(name)) return element.children.forEach(addNode);

    const node: ParentNode = { type: 'parent', kind: 'element', name, children: [], element };
    if (name === 'pre') node.fence = fence;
    if (voidTags.has(name)) return nesting.add(node);
    nesting.open(node);
    element.children.forEach(addNode);
    const index = stack.lastIndexOf(node);
    const explain = (piece: Piece) =>
      `${describe(piece)} opens inside a <${name}> and must close there.`;
    if (index !== -1) closeFrom(index, explain);
  }

  function addEnd(piece: Piece): void {
    if (piece.kind === 'element') {
      const index = nesting.find((name) => name === piece.name);
      if (index) stack.length = index;
      return;
    }
    const index = stack.findLastIndex(({ open }) => open && belongsTo(piece, open));
    if (index === -1) fail(piece, strayMessage(piece));
    closeFrom(index + 1, unclosedMessage);
    if (piece.role === 'branch') nesting.add({ type: 'leaf', piece });
    else stack.pop()!.close = piece;
  }

  function addPiece(piece: Piece): void {
    const { kind, role, name } = piece;
    if (kind === 'text') return addText(piece.code, true);
    if (kind === 'comment' && !name) return;
    if (nesting.holdsOnlyText && name && kind !== 'block' && role !== 'close') {
      return addText(escapeMarkup(piece.code), true);
    }
    if (role === 'close' || role === 'branch') return addEnd(piece);
    if (kind === 'element' && !nesting.admit(name)) return;
    // Svelte takes `slot` for its own, and refuses it elsewhere. A browser reads `Slot` the same.
    if (kind === 'element' && piece.attributes?.has('slot') && nesting.top.kind !== 'component') {
      piece.code = piece.code.replace(/(?<=\s)slot(?=[\s=>/])/, 'Slot');
    }
    if (kind === 'expression') nesting.fillTable();

    const node: OutputNode =
      role === 'open'
        ? { type: 'parent', kind, name, children: [], open: piece }
        : { type: 'leaf', piece };
    const staysInBlock = stack.some((parent) => parent.kind === 'block');
    (topLevelTags.has(name) && !staysInBlock ? nesting.root : nesting.top).children.push(node);
    if (node.type === 'parent') stack.push(node);
  }

  /** Raw HTML: the author's plain tags, or a plugin's markup, which may hold Svelte syntax. */
  function addMarkup(node: RootContent & Literal): void {
    const { value, position } = node;
    const gaveScripts = withScripts.includes(node);
    const start = position?.start.offset ?? 0;
    for (const piece of readMarkup(value, reader)) {
      Object.assign(piece, { start, end: start, generated: true });
      const inCode = stack.some(({ name }) => /^(pre|code|math)$/.test(name));
      if (gaveScripts && isComponentCode(piece)) continue;
      if (inCode && piece.code.startsWith('{') && piece.name !== 'html') {
        addText(escapeMarkup(piece.code), true);
      } else addPiece(piece);
    }
  }

  function addNode(node: RootContent): void {
    const held = heldBy(document, node);
    if (held && 'piece' in held) addPiece(held.piece);
    else if (held) fence = held.fence;
    else if (node.type === 'element') addElement(node);
    else if (node.type === 'text') addText(node.value, false);
    else if (isMarkup(node)) addMarkup(node);
  }

  tree.children.forEach(addNode);
  closeFrom(1, unclosedMessage);
  return nesting.root;
}
