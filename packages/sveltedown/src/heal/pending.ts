import type { Image, Link, Nodes, Parent, PhrasingContent, Text } from 'mdast';

/** Stands in for a URL that has not fully arrived. */
export const pendingUrl = 'sveltedown:pending';

export const pendingClass = 'sveltedown-pending';

export function unlink<Node extends Link | Image>(node: Node): Node {
  const key = node.type === 'link' ? 'href' : 'src';
  node.url = '';
  node.data = { hProperties: { [key]: undefined, className: [pendingClass] } };
  return node;
}

/** Takes the URL off each link and image in `block` whose URL may still grow. */
export function unlinkPartialUrls(block: Parent, text: string): void {
  const lastWord = /\S*$/.exec(text.slice(-2000))![0];
  let last: Link | undefined;

  (function visit(node: Nodes) {
    if ((node.type === 'link' || node.type === 'image') && node.url === pendingUrl) unlink(node);
    else if (node.type === 'link') last = node;
    if ('children' in node) node.children.forEach(visit);
  })(block as Nodes);

  // A bare URL has no closing marker: it is whole only once white space follows.
  const [label] = last?.children ?? [];
  const start = last?.position?.start.offset;
  if (!last || label?.type !== 'text' || /[[<]/.test(start === undefined ? '' : text[start]))
    return;
  const end = last.position?.end.offset;
  const isInLastWord =
    end === undefined ? lastWord.includes(label.value) : end > text.length - lastWord.length;
  if (isInLastWord) unlink(last);
}

/** The first letters of a bare URL, at the end of a text. */
export const urlStart = /(?<=^|[\s(*_~])(?:ht|htt|https?(?::\/{0,2})?|www\.?)$/;

/** Shows the first letters of a bare URL as the pending link that the parser is about to find. */
export function linkUrlStart(nodes: Nodes[], text: string): boolean {
  const value = urlStart.exec(text.slice(-10))?.[0];
  const [parent, leaf] = nodes.slice(-2) as [Parent, Nodes?];
  if (!value || leaf?.type !== 'text' || !leaf.value.endsWith(value)) return false;
  if (leaf.position?.end.offset !== text.length || nodes.some(({ type }) => /^link/.test(type))) {
    return false;
  }

  const { start, end } = leaf.position;
  const split = { ...end, column: end.column - value.length, offset: text.length - value.length };
  const words = leaf.value.slice(0, -value.length);
  const label: Text = { type: 'text', value, position: { start: split, end } };
  parent.children.pop();
  if (words) parent.children.push({ ...leaf, value: words, position: { start, end: split } });
  parent.children.push(
    unlink({ type: 'link', url: '', children: [label], position: label.position }),
  );
  return true;
}

/** In a text that was cut off no URL is to come, so a pending link or image is just its words. */
export function unwrapPending(parent: Parent): void {
  parent.children = parent.children.flatMap((node) => {
    if ('children' in node) unwrapPending(node);
    const isPending = String(node.data?.hProperties?.className) === pendingClass;
    if (isPending && node.type === 'link') return node.children;
    if (!isPending || node.type !== 'image') return node;
    return { type: 'text', value: node.alt ?? '', position: node.position } as PhrasingContent;
  });
}
