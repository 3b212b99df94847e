import type { Html, Parent, RootContent } from 'mdast';
import { isArriving } from '../../extension/plain.js';
import { tagAt } from './close-finder.js';
import type { Definitions, TagDefinition } from './definition.js';
import { dataOf, markClosed } from './nodes.js';

interface Found {
  node: Html;
  tag: TagDefinition;
  kind: 'open' | 'close' | 'self-closing';
  isPaired?: boolean;
}

function readTag(node: RootContent, definitions: Definitions): Found | undefined {
  if (node.type !== 'html') return undefined;
  const match = tagAt(node.value, 0);
  const tag = match?.end === node.value.length && definitions.get(match.name);
  return tag ? { node, tag, kind: match.kind } : undefined;
}

/** A close tag ends the nearest open one of its name, and those that were opened inside that. */
function findPairs(tags: (Found | undefined)[]): void {
  const open: Found[] = [];
  const counts = new Map<TagDefinition, number>();
  for (const found of tags) {
    if (found?.kind === 'open') {
      open.push(found);
      counts.set(found.tag, (counts.get(found.tag) ?? 0) + 1);
    }
    if (found?.kind !== 'close' || !counts.get(found.tag)) continue;
    while (!found.isPaired) {
      const last = open.pop()!;
      counts.set(last.tag, counts.get(last.tag)! - 1);
      if (last.tag === found.tag) last.isPaired = found.isPaired = true;
    }
  }
}

/** Whether a tag with no partner is a word of the sentence, as in "the <think> tag". */
function isWord({ node, kind }: Found, before?: RootContent, after?: RootContent): boolean {
  const isSetOff = !after || (after.type === 'text' && /^[ \p{P}]/u.test(after.value));
  if (kind === 'open') return isSetOff && !/\s/.test(node.value);
  return isSetOff && after !== undefined && before?.type === 'text' && before.value.endsWith(' ');
}

/** Makes an element of each registered tag among a paragraph's or an emphasis's children. */
export function pairInline(parent: Parent, definitions: Definitions, streamEnd?: number): void {
  const nodes = parent.children;
  const tags = nodes.map((node) => readTag(node, definitions));
  if (!tags.some(Boolean)) return;
  findPairs(tags);

  const open: { element: Parent; tag?: TagDefinition }[] = [{ element: parent }];
  const add = (node: RootContent) => open.at(-1)!.element.children.push(node);
  let mayClose = false;
  parent.children = [];

  function enter({ node, tag, kind }: Found): void {
    const end = kind === 'open' ? parent.position?.end : node.position?.end;
    const position = node.position && end && { start: node.position.start, end };
    const element = { type: 'inlineTag', data: dataOf(tag, node.value), children: [], position };
    add(element as unknown as RootContent);
    if (kind === 'open') open.push({ element, tag });
  }

  function exit({ node, tag }: Found): void {
    for (let last; last?.tag !== tag;) {
      last = open.pop()!;
      markClosed(last.element);
      if (last.element.position && node.position) last.element.position.end = node.position.end;
    }
  }

  nodes.forEach((node, index) => {
    const found = tags[index];
    if (!found) {
      // A close tag may yet take this text in. Without a position, no parse resumes inside it.
      add(mayClose && node.type === 'text' ? { type: 'text', value: node.value } : node);
      return;
    }
    // The grammar has already told a literal tag with a body from a word.
    const isDecided = found.tag.literal && index < nodes.length - 1;
    const awaitsClose = found.kind === 'open' && !isDecided && isArriving(parent, streamEnd);
    const isAlone = !found.isPaired && found.kind !== 'self-closing' && !awaitsClose;
    if (isAlone && isWord(found, nodes[index - 1], nodes[index + 1])) {
      add({ type: 'text', value: found.node.value });
      mayClose ||= found.kind === 'open';
    } else if (found.kind !== 'close') enter(found);
    else if (found.isPaired) exit(found);
  });
}
