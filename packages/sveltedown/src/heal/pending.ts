import type { Image, Link, Nodes, Parent } from 'mdast';

/** Stands in for a URL that has not fully arrived. */
export const pendingUrl = 'sveltedown:pending';

function unlink(node: Link | Image): void {
  const key = node.type === 'link' ? 'href' : 'src';
  node.url = '';
  node.data = { hProperties: { [key]: undefined, className: ['sveltedown-pending'] } };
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
