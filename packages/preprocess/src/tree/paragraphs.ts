import type { Paragraph, Parent, PhrasingContent, RootContent } from 'mdast';
import { blockTags, topLevelTags } from '../html.js';
import type { Source } from '../source.js';
import type { Piece } from '../syntax/piece.js';

const pieceOf = (node?: RootContent) => (node?.type === 'markup' ? node.pieces[0] : undefined);
const isSpace = (node: RootContent) => node.type === 'text' && !/[^ \t\n]/.test(node.value);

/** Content that stands where a paragraph would, with no element around it. */
export function bare(children: RootContent[]): RootContent {
  return { type: 'bare', children } as unknown as RootContent;
}

/** The index of the last node of the pair that opens at `index`, if it closes among `nodes`. */
function endOf(nodes: PhrasingContent[], index: number): number | undefined {
  const { role, partner } = pieceOf(nodes[index])!;
  if (role === 'whole') return index;
  const end =
    role === 'open' ? nodes.findIndex((node) => partner && pieceOf(node) === partner) : -1;
  return end === -1 ? undefined : end;
}

/** Whether nodes show no text of their own, only components and blocks of HTML. */
function needsNoParagraph(nodes: PhrasingContent[]): boolean {
  for (let index = 0; index < nodes.length; index++) {
    const piece = pieceOf(nodes[index]);
    if (isSpace(nodes[index]) || (piece && /^(block|special|comment)$/.test(piece.kind))) continue;
    if (!piece || (piece.kind !== 'component' && !blockTags.has(piece.name))) return false;
    index = endOf(nodes, index) ?? index;
  }
  return nodes.some((node) => pieceOf(node)?.plain !== true && !isSpace(node));
}

function toParagraph(nodes: PhrasingContent[]): RootContent[] {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first?.type === 'text') first.value = first.value.replace(/^[ \t\n]+/, '');
  if (last?.type === 'text') last.value = last.value.replace(/[ \t\n]+$/, '');
  if (nodes.every(isSpace)) return [];
  if (needsNoParagraph(nodes)) return [bare(nodes)];
  const [start, end] = [first.position?.start, last!.position?.end];
  return [{ type: 'paragraph', children: nodes, position: start && end && { start, end } }];
}

/** Snippets and the like are declarations: inside a `<p>`, they would be out of reach. */
const isDeclaration = ({ kind, name }: Piece) =>
  kind !== 'element' && (/^(snippet|const|let)$/.test(name) || topLevelTags.has(name));

/** Cuts a paragraph at each tag whose partner is outside it, so that no `<p>` crosses one. */
function split(paragraph: Paragraph): RootContent[] {
  const nodes = paragraph.children;
  const result: RootContent[] = [];
  let from = 0;

  for (let index = 0; index < nodes.length; index++) {
    const piece = pieceOf(nodes[index]);
    if (!piece || piece.plain) continue;
    const end = endOf(nodes, index);
    const partner = piece.partner?.start ?? -1;
    const { start, end: stop } = paragraph.position!;
    const crosses = end === undefined && (partner < start.offset! || partner >= stop.offset!);
    if ((crosses && (piece.partner || piece.role === 'branch')) || isDeclaration(piece)) {
      result.push(...toParagraph(nodes.slice(from, index)));
      from = (end ?? index) + 1;
      const [node] = nodes.slice(index);
      result.push(
        end === undefined
          ? ({ ...node, flow: true } as RootContent)
          : bare(nodes.slice(index, from)),
      );
    }
    index = end ?? index;
  }
  if (from > 0) return [...result, ...toParagraph(nodes.slice(from))];
  return needsNoParagraph(nodes) ? [bare(nodes)] : [paragraph];
}

/** As in a tight list: one paragraph with no blank line around it is just text. */
function isTightContent(nodes: RootContent[], index: number, source: Source): boolean {
  const [before, after] = [nodes[index - 1], nodes[index + 1]];
  if (before?.type !== 'markup' || after?.type !== 'markup') return false;
  const opener = before.pieces.findLast(({ kind }) => kind !== 'text');
  if (opener?.role !== 'open' || (opener.kind === 'block' && opener.name !== 'snippet'))
    return false;
  if (opener.plain || !opener.partner || opener.partner !== pieceOf(after)) return false;
  return !/\n[ \t>]*\n/.test(source.text.slice(opener.end, opener.partner.start));
}

/** Decides which of a parent's paragraphs are paragraphs, given the Svelte tags in and around. */
export function shapeParagraphs(parent: Parent, source: Source): void {
  parent.children = parent.children
    .flatMap((node) => {
      const isLabel = node.data && 'directiveLabel' in node.data;
      const hasMarkup = node.type === 'paragraph' && !isLabel && node.children.some(pieceOf);
      return hasMarkup ? split(node) : node;
    })
    .map((node, index, nodes) =>
      node.type === 'paragraph' && isTightContent(nodes, index, source)
        ? bare(node.children)
        : node,
    );
}
