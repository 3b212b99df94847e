import type { Source } from '../source.js';
import { isSpace, type OutputNode, type ParentNode } from './nodes.js';

const isList = (node?: OutputNode): node is ParentNode =>
  node?.type === 'parent' && node.element !== undefined && /^[ou]l$/.test(node.name);

/** The list that a block's content consists of in every branch, with the block inside it. */
function turnInsideOut(block: ParentNode): ParentNode | undefined {
  const content = block.children.filter((node) => !isSpace(node));
  const first = content.find(isList);
  const fits = (node: OutputNode) =>
    node.type === 'leaf'
      ? node.piece.role === 'branch' || /^(const|let)$/.test(node.piece.name)
      : isList(node) && node.name === first!.name;
  if (!first || !content.every(fits)) return undefined;

  const children = content.flatMap((node) => (isList(node) ? node.children : node));
  return { ...first, children: [{ ...block, children }] };
}

/**
 * `{#each}` around list items repeats the items, not the list, and a block that stands among items
 * with no blank line does not break their list.
 */
export function joinLists(parent: ParentNode, source: Source): void {
  const nodes = parent.children;
  const extents = new Map<OutputNode, [number, number]>();
  const extentOf = (list: ParentNode) => {
    const { position } = list.element!;
    return extents.get(list) ?? [position?.start.offset ?? NaN, position?.end.offset ?? NaN];
  };
  const touches = (end: number, start: number) =>
    end <= start && !/\n[ \t>]*\n/.test(source.text.slice(end, start));
  const neighbour = (index: number, step: number) =>
    nodes[index + step] && isSpace(nodes[index + step]) ? index + 2 * step : index + step;

  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.type !== 'parent') continue;
    joinLists(node, source);
    const list = node.kind === 'block' && node.name !== 'snippet' && turnInsideOut(node);
    if (!list) continue;

    let [from, to] = [index, index];
    let [start, end] = [node.open!.start, node.close!.end];
    const [before, after] = [nodes[neighbour(index, -1)], nodes[neighbour(index, 1)]];
    if (isList(before) && before.name === list.name && touches(extentOf(before)[1], start)) {
      list.children.unshift(...before.children);
      [from, start] = [neighbour(index, -1), extentOf(before)[0]];
      list.element = before.element;
    }
    if (isList(after) && after.name === list.name && touches(end, extentOf(after)[0])) {
      joinLists(after, source);
      list.children.push(...after.children);
      [to, end] = [neighbour(index, 1), extentOf(after)[1]];
    }
    if (from === to && node.name !== 'each' && parent.kind !== 'block') continue;
    extents.set(list, [start, end]);
    nodes.splice(from, to - from + 1, list);
    index = from;
  }
}
