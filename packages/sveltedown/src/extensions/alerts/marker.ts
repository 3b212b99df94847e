import type { Paragraph, PhrasingContent } from 'mdast';

export interface Marker {
  kind: string;
  /** `-` for an alert that starts folded, `+` for one that starts open. */
  fold?: string;
  /** What follows the marker on its line. */
  title: PhrasingContent[];
}

const marker = /^\[!([a-z][a-z\d-]*)\]([+-])?([ \t]+|(?=[\r\n]|$))/i;

/** Takes the first line out of a paragraph's children. */
function takeLine(children: PhrasingContent[]): PhrasingContent[] {
  const at = children.findIndex(
    (node) => node.type === 'break' || (node.type === 'text' && /[\r\n]/.test(node.value)),
  );
  const line = children.splice(0, at < 0 ? children.length : at);
  const [last] = children;
  if (last?.type === 'text') {
    const ending = /\r\n?|\n/.exec(last.value)!;
    line.push({ type: 'text', value: last.value.slice(0, ending.index) });
    last.value = last.value.slice(ending.index + ending[0].length);
  }
  if (last?.type !== 'text' || !last.value) children.shift();
  return line.filter((node) => node.type !== 'text' || node.value);
}

/** Takes the marker's line out of a quote's first paragraph. */
export function takeMarker({ children }: Paragraph, kinds: string[]): Marker | undefined {
  const [text, next] = children;
  const match = text?.type === 'text' && marker.exec(text.value);
  if (!match) return;
  const [whole, name, fold, space] = match;
  const kind = name.toLowerCase();
  const touchesNext = !space && whole === text.value && next && next.type !== 'break';
  if (!kinds.includes(kind) || touchesNext) return;

  text.value = text.value.slice(whole.length);
  return { kind, fold, title: takeLine(children) };
}

/** The same for a marker that is still arriving, which healing may have taken for a link. */
export function takeHalfMarker(
  { children }: Paragraph,
  kinds: string[],
  streamEnd = Infinity,
): Marker | undefined {
  const [node] = children;
  const end = node?.position?.end.offset ?? -1;
  const healed = node?.type === 'link' && end > streamEnd && node.children.length === 1;
  const text = healed ? node.children[0] : node;
  if (children.length > 1 || end < streamEnd || text.type !== 'text') return;

  const typed = (healed ? '[' : '') + text.value.toLowerCase();
  const possible = kinds.filter((kind) => `[!${kind}]`.startsWith(typed));
  if (possible.length > 0) children.shift();
  return possible.length === 1 ? { kind: possible[0], title: [] } : undefined;
}
