import type { Element } from 'hast';
import { escapeText, voidTags } from '../html.js';
import type { Renderer } from '../project/folder.js';
import type { Piece } from '../syntax/piece.js';
import { fenceOf, textOf } from '../tree/fences.js';
import { printAttributes, toNodeProp, toProps } from './elements.js';
import { isSpace, pieceOf, type OutputNode, type ParentNode, type TextNode } from './nodes.js';
import { keepEdges, type Surroundings } from './space.js';
import { toCode } from './values.js';
import type { Writer } from './writer.js';

export const rendererName = (tag: string) => `Sveltedown_${tag.replace(/\W/g, '_')}`;

export function startOf(node: OutputNode | undefined): number | undefined {
  const piece = node && pieceOf(node);
  if (piece) return piece.start;
  return node?.type === 'parent' ? node.element?.position?.start.offset : undefined;
}

/** The renderer that draws an element, if one does. SVG has an `a` and a `title` of its own. */
export function rendererOf(node: ParentNode, prose: Map<string, Renderer>, inSvg = false) {
  return node.element && !(inSvg && /^(a|title)$/.test(node.name))
    ? prose.get(node.name)
    : undefined;
}

function rendererProps(node: ParentNode, element: Element, renderer: Renderer, inSvg: boolean) {
  let code = ` tagName="${node.name}" props={${toCode(toProps(element, inSvg))}}`;
  if (renderer.mayRead('node')) code += ` node={${toCode(toNodeProp(element))}}`;
  if (node.picture && renderer.mayRead('picture')) code += ` picture={${node.picture.code}}`;
  if (node.name !== 'pre') return code;

  const fence = { ...(node.fence ?? fenceOf(element)), open: false };
  for (const [name, value] of Object.entries(fence)) {
    if (renderer.mayRead(name)) code += ` ${name}={${toCode(value)}}`;
  }
  return code;
}

/** Writes nodes as Svelte markup. */
export function printMarkup(nodes: OutputNode[], out: Writer, prose: Map<string, Renderer>): void {
  function printPiece(piece: Piece, { space }: Surroundings): void {
    const behind = space === 'free' ? out.linesBehind(piece.start) : 0;
    if (behind > 0) out.write(`<!--${'\n'.repeat(behind)}-->`);
    if (piece.generated) out.mark(piece.start);
    out.copy(piece.generated ? { code: piece.code } : piece);
  }

  function printText(node: TextNode, parent: ParentNode, index: number, around: Surroundings) {
    const code = node.escaped ? node.value : escapeText(node.value);
    const kept = keepEdges(code, parent, index, around);
    const isLayout =
      around.space === 'free' && kept === code && isSpace(node) && code.includes('\n');
    if (!isLayout) return out.write(kept);
    const next = startOf(parent.children[index + 1]) ?? parent.close?.start;
    out.write('\n'.repeat(out.linesBehind(next)) || ' ');
  }

  function printElement(node: ParentNode, element: Element, around: Surroundings): void {
    const { name } = node;
    const inSvg = around.inSvg || name === 'svg';
    const renderer = rendererOf(node, prose, inSvg);
    const tag = renderer ? rendererName(name) : name;
    // Highlighters make code blocks focusable, so that a keyboard can scroll them.
    if (!renderer && (element.properties.tabIndex ?? element.properties.tabindex) !== undefined) {
      out.write('<!-- svelte-ignore a11y_no_noninteractive_tabindex -->');
    }

    out.mark(startOf(node));
    const attributes = renderer
      ? rendererProps(node, element, renderer, inSvg)
      : printAttributes(element, inSvg);
    if (voidTags.has(name)) return out.write(`<${tag}${attributes} />`);
    out.write(`<${tag}${attributes}>`);
    if (!renderer && isEmbed(node))
      out.write(textOf(element).replaceAll(`</${name}`, `<\\/${name}`));
    else printChildren(node, around, Boolean(renderer));
    // A renderer of an element that is not void always gets `children`.
    if (renderer && node.children.every(isSpace)) out.write("{''}");
    out.write(`</${tag}>`);
  }

  function printNode(node: Exclude<OutputNode, TextNode>, around: Surroundings): void {
    if (node.type === 'leaf') return printPiece(node.piece, around);
    if (node.element) return printElement(node, node.element, around);

    if (node.open) printPiece(node.open, around);
    else out.write(`<${node.name}>`);
    printChildren(node, around);
    if (node.close) out.copy(node.close.generated ? { code: node.close.code } : node.close);
    else out.write(`</${node.name}>`);
  }

  function printChildren(parent: ParentNode, outer: Surroundings, rendered = false): void {
    const { name, kind } = parent;
    const around = { ...outer };
    if (kind === 'element') {
      around.inProse = Boolean(parent.element);
      around.inSvg = name === 'svg' || (outer.inSvg && name !== 'foreignObject');
      if (name === 'pre' || name === 'textarea') around.space = rendered ? 'guarded' : 'kept';
      else if (name === 'title') around.space = 'kept';
    }

    parent.children.forEach((node, index) => {
      if (node.type === 'text') return printText(node, parent, index, around);
      // At the top level, Svelte would take it for the component's own script or style.
      const needsCover = kind === 'root' && isEmbed(node);
      if (needsCover) out.write('{#if true}');
      printNode(node, around);
      if (needsCover) out.write('{/if}');
    });
  }

  const root: ParentNode = { type: 'parent', kind: 'root', name: '', children: nodes };
  printChildren(root, { space: 'free', inSvg: false, inProse: false });
}

function isEmbed(node: Exclude<OutputNode, TextNode>): boolean {
  return /^(script|style)$/.test(node.type === 'leaf' ? node.piece.name : node.name);
}
