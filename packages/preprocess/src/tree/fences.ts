import type { Element, ElementContent, Nodes, Root } from 'hast';
import { heldBy, hold, type Document } from './document.js';

/** What a code block's renderer gets, here as at run time. */
export interface Fence {
  lang: string;
  code: string;
  meta: Record<string, string | true>;
}

export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** `title="a.ts" wrap` → `{ title: 'a.ts', wrap: true }`. */
export function parseMeta(meta: string): Fence['meta'] {
  const entries: Fence['meta'] = Object.create(null);
  for (const [, key, value] of meta.matchAll(/([^\s=]+)(?:=("[^"]*"?|'[^']*'?|\S*))?/g)) {
    entries[key] = value?.replace(/^(["'])(.*?)\1?$/, '$2') ?? true;
  }
  return entries;
}

export function fenceOf(pre: Element): Fence {
  const code = pre.children.find((child) => child.type === 'element');
  const classes = [code?.properties.className ?? code?.properties.class].flat().join(' ');
  return {
    lang: /(?:^| )language-(\S+)/.exec(classes)?.[1] ?? '',
    code: textOf(pre).replace(/\n$/, ''),
    meta: parseMeta(code?.data?.meta ?? ''),
  };
}

/** Puts placeholders around each code block, since a highlighter keeps nothing of the element. */
export function markFences(parent: Root | Element, document: Document): void {
  const mark = (fence?: Fence) => hold(document, { fence });
  parent.children = (parent.children as ElementContent[]).flatMap((child): ElementContent[] => {
    if (child.type !== 'element') return [child];
    if (child.tagName === 'pre') return [mark(fenceOf(child)), child, mark()];
    markFences(child, document);
    return [child];
  });
}

/** A code block after the plugins. */
interface FoundFence {
  pre: Element;
  fence: Fence;
  /** Its offset in the file. */
  start: number;
}

/** The text of a block that is still one text in a `code`, where a plugin may have changed it. */
function plainCode({ children: [code, other] }: Element): string | undefined {
  if (other || code?.type !== 'element' || code.children.length !== 1) return undefined;
  const [text] = code.children;
  return text.type === 'text' ? text.value.replace(/\n$/, '') : undefined;
}

/** The blocks that `markFences` marked, but for those that plugins made into something else. */
export function findFences(tree: Root, document: Document): FoundFence[] {
  const found: FoundFence[] = [];
  let marked: Fence | undefined;

  function visit(node: Nodes): void {
    const held = heldBy(document, node);
    if (held && 'fence' in held) marked = held.fence;
    else if (marked && node.type === 'element' && node.tagName === 'pre') {
      const fence = { ...marked, code: plainCode(node) ?? marked.code };
      found.push({ pre: node, fence, start: node.position?.start.offset ?? 0 });
    } else if ('children' in node) node.children.forEach(visit);
  }
  visit(tree);
  return found;
}
