import type { Blockquote, Paragraph, Parents, Root } from 'mdast';
import type {} from 'mdast-util-to-hast';
import type { VFile } from 'vfile';

const kinds = ['note', 'tip', 'important', 'warning', 'caution'] as const;

export type AlertKind = (typeof kinds)[number];
type Titles = Record<AlertKind, string>;

const marker = new RegExp(`^\\[!(${kinds.join('|')})\\](?:\n|$)`, 'i');

/** Takes the marker's line out of a quote's first paragraph, and returns the kind that it names. */
function takeMarker({ children }: Paragraph): AlertKind | undefined {
  const [text, next] = children;
  const match = text?.type === 'text' && marker.exec(text.value);
  if (!match) return;
  if (!match[0].endsWith('\n') && next) {
    if (next.type !== 'break') return;
    children.splice(1, 1);
  }
  text.value = text.value.slice(match[0].length);
  if (!text.value) children.shift();
  return match[1].toLowerCase() as AlertKind;
}

/** The same for a marker that is still arriving, which healing may have taken for a link. */
function takeHalfMarker({ children }: Paragraph, streamEnd = Infinity): AlertKind | undefined {
  const [node] = children;
  const end = node?.position?.end.offset ?? -1;
  const healed = node?.type === 'link' && end > streamEnd && node.children.length === 1;
  const text = healed ? node.children[0] : node;
  if (children.length > 1 || end < streamEnd || text.type !== 'text') return;

  const typed = (healed ? '[' : '') + text.value.toLowerCase();
  const possible = kinds.filter((kind) => `[!${kind}]`.startsWith(typed));
  if (possible.length > 0) children.shift();
  return possible.length === 1 ? possible[0] : undefined;
}

function convert(quote: Blockquote, titles: Titles, streamEnd?: number): void {
  const [first] = quote.children;
  if (first?.type !== 'paragraph') return;
  const kind = takeMarker(first) ?? takeHalfMarker(first, streamEnd);
  if (first.children.length === 0) quote.children.shift();
  if (!kind) return;

  const className = ['markdown-alert', `markdown-alert-${kind}`];
  quote.data = { ...quote.data, hName: 'div', hProperties: { className } };
  quote.children.unshift({
    type: 'paragraph',
    data: { hProperties: { className: ['markdown-alert-title'] } },
    children: [{ type: 'text', value: titles[kind] }],
  });
}

export function remarkAlerts(titles: Titles) {
  return (tree: Root, file: VFile): void => {
    const waiting: Parents[] = [tree];
    for (let parent; (parent = waiting.pop());) {
      if (parent.type === 'blockquote') convert(parent, titles, file.data.streamEnd);
      for (const child of parent.children) {
        const holdsBlocks = child.type !== 'paragraph' && child.type !== 'table';
        if (holdsBlocks && 'children' in child) waiting.push(child);
      }
    }
  };
}
