// A block that is costly to parse and offers no place to resume, while `streaming`.
//
// Invariant: new text shows at once, as typed, and is parsed when it has grown to a fixed share of
// the block. So all parses of a block together cost a fixed multiple of the last one. This is the
// one shortcut that is not exact, which is why it never applies without `streaming`.

import type { Nodes } from 'mdast';
import type { LastText, Shortcut } from './shortcut.js';

const dense = { markers: 150, share: 1 / 4 };
const long = { size: 4000, share: 1 / 8 };

/** Whether a quarter or more of a long text is markers. No prose or table is like that. */
export function isDense(text: string): boolean {
  if (text.length < dense.markers) return false;
  const markers = text.length - text.replace(/[*_~`[\]<>|]|[-+.)](?= [-+\d])/g, '').length;
  return markers > dense.markers && markers > text.length / 4;
}

/** `unparsed` is what the next parse would have to read, and `start` its offset. */
export function crowdedShortcut(
  unparsed: string,
  start: number,
  nodes: Nodes[],
  last: LastText,
  opaque: boolean,
): Shortcut | undefined {
  const leaf = nodes.find(({ type }) => /^(paragraph|heading|tableRow|code|html)$/.test(type));
  const leafStart = Math.max(start, leaf?.position?.start.offset ?? Infinity);
  // What an unknown plugin makes of code or HTML is not text that we could add to.
  const isText = !opaque || !/^(code|html)$/.test(leaf?.type ?? '');
  const isLong = start + unparsed.length - leafStart > long.size;
  if (!isText || !(isLong || isDense(unparsed))) return undefined;

  let allowance = unparsed.length * (isDense(unparsed) ? dense.share : long.share);
  const ending = leaf?.type === 'code' ? '\n' : '';
  let pending = ending && !unparsed.endsWith('\n') ? '' : /\s*$/.exec(unparsed.slice(-2))![0];
  let previous = unparsed.slice(-1);

  return (chunk, hints) => {
    allowance -= chunk.length;
    if (allowance < 0 || (previous + chunk).includes('\n\n')) return undefined;
    const rest = last.rest.slice(0, last.rest.length - ending.length) + pending + chunk + ending;
    [pending, previous] = ['', chunk.slice(-1)];
    return last.replace(rest, hints);
  };
}
