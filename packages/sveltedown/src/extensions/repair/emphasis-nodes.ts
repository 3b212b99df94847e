// What the tokens of repaired emphasis do to the tree.

import type { Emphasis, Nodes, Parent, Strong } from 'mdast';
import type { CompileContext, Extension as TreeBuilder } from 'mdast-util-from-markdown';
import type { Token } from 'micromark-util-types';

const isEmphasis = (node?: Nodes): node is Emphasis | Strong =>
  node?.type === 'emphasis' || node?.type === 'strong';

/** Takes the spaces off one end of an emphasis, and says whether there were any. */
function trim(node: Nodes | undefined, side: 0 | -1): boolean {
  if (!isEmphasis(node)) return false;
  const edge = node.children.at(side);
  if (edge?.type !== 'text') return trim(edge, side);
  const { value } = edge;
  edge.value = side === 0 ? value.trimStart() : value.trimEnd();
  if (!edge.value) node.children.splice(side, 1);
  return edge.value !== value;
}

function moveSpacesOut(this: CompileContext, { type }: Token): undefined {
  const { children } = this.stack.at(-1) as Parent;
  const node = children.at(-1);
  trim(node, 0);
  if (!trim(node, -1) || type !== 'repairedEmphasisBeforeWord') return;
  const { end } = node!.position!;
  children.push({ type: 'text', value: ' ', position: { start: { ...end }, end: { ...end } } });
}

/** The text's position takes the marker in, so that the engine still sees one that may be closed. */
function skipMarker(this: CompileContext, token: Token): undefined {
  this.config.enter.data.call(this, token);
  const { line, column, offset } = token.end;
  this.stack.pop()!.position!.end = { line, column, offset };
}

export const emphasisBuilder: TreeBuilder = {
  enter: {
    strayMarker: skipMarker,
    repairedEmphasis: moveSpacesOut,
    repairedEmphasisBeforeWord: moveSpacesOut,
  },
};
