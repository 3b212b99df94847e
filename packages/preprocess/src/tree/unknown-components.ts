import type { Nodes, Root } from 'mdast';
import type { Reader } from '../syntax/reader.js';
import { guessPartner } from '../syntax/runs.js';
import { readTag } from '../syntax/tags.js';

type Range = [start: number, end: number];

/** The stretches of the file that the page shows as prose. */
function findProse(node: Nodes, found: Range[] = []): Range[] {
  if (node.type === 'text' && node.position) {
    found.push([node.position.start.offset!, node.position.end.offset!]);
  } else if (node.type === 'markup') {
    for (const { kind, start, end } of node.pieces) if (kind === 'text') found.push([start, end]);
  } else if ('children' in node) for (const child of node.children) findProse(child, found);
  return found;
}

/** Warns of text that reads like a component, unlike the `<T>` of `List<T>` or `<Your name>`. */
export function warnOfUnknownComponents(tree: Root, reader: Reader): void {
  const { source, typescript } = reader;
  const { text } = source;
  let prose: Range[] | undefined;

  for (const { index, 1: name } of text.matchAll(/(?<!\\)<(\p{Lu}[\p{L}\d_$]*)/gu)) {
    if (reader.globals.has(name)) continue;
    prose ??= findProse(tree);
    if (!prose.some(([start, end]) => start <= index && index < end)) continue;

    const tag = readTag(text, index, { svelte: true, typescript, knows: () => true });
    if (!tag) continue;
    if (tag.role !== 'whole' && !/[={]/.test(tag.code) && !guessPartner(text, tag)) continue;
    const advice = 'Import it, put it in the components folder, or write \\< if you mean text.';
    const problem = `<${tag.name}> shows as text, as the file has no ${name}. ${advice}`;
    source.warn(index, 'unknown-component', problem);
  }
}
