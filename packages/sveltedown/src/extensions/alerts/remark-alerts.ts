import type { Blockquote, Parents, Root } from 'mdast';
import type {} from 'mdast-util-to-hast';
import type { VFile } from 'vfile';
import { defaultTitle, type Look } from './kinds.js';
import { takeHalfMarker, takeMarker } from './marker.js';

interface Settings {
  kinds: Record<string, Look>;
  titles: Partial<Record<string, string>>;
}

function convert(quote: Blockquote, { kinds, titles }: Settings, streamEnd?: number): void {
  const [first] = quote.children;
  if (first?.type !== 'paragraph') return;
  const names = Object.keys(kinds);
  const marker = takeMarker(first, names) ?? takeHalfMarker(first, names, streamEnd);
  if (first.children.length === 0) quote.children.shift();
  if (!marker) return;

  const { kind, fold, title } = marker;
  const kindClasses = [...new Set([kinds[kind], kind])].map((name) => `markdown-alert-${name}`);
  const className = ['markdown-alert', ...kindClasses];
  quote.data = {
    ...quote.data,
    hName: fold ? 'details' : 'div',
    hProperties: fold === '+' ? { className, open: true } : { className },
  };
  quote.children.unshift({
    type: 'paragraph',
    data: { hName: fold ? 'summary' : 'p', hProperties: { className: ['markdown-alert-title'] } },
    children:
      title.length > 0 ? title : [{ type: 'text', value: titles[kind] ?? defaultTitle(kind) }],
  });
}

export function remarkAlerts(settings: Settings) {
  return (tree: Root, file: VFile): void => {
    const waiting: Parents[] = [tree];
    for (let parent; (parent = waiting.pop());) {
      if (parent.type === 'blockquote') convert(parent, settings, file.data.streamEnd);
      for (const child of parent.children) {
        const holdsBlocks = child.type !== 'paragraph' && child.type !== 'table';
        if (holdsBlocks && 'children' in child) waiting.push(child);
      }
    }
  };
}
