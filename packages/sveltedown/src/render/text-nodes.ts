// Changes a text in the page. Svelte would assign its whole value, which ends a selection inside it.

import { motionAllowed } from '../base/motion.js';
import { fadeIn, isFading } from './fade.js';

/** A text stands at the start of its landmark, or after it. */
export type Side = 'inside' | 'after';

/**
 * The nodes that show `text`: a text node, and the spans in which its end fades in. There is no result
 * if the page has something else there, as it does after a translator or a highlighter came by.
 */
export function findText(landmark: Node, side: Side, text: string): ChildNode[] | undefined {
  if (!landmark.parentNode) return;
  const nodes: ChildNode[] = [];
  let found = '';
  let node = side === 'inside' ? landmark.firstChild : landmark.nextSibling;
  for (; node && found.length < text.length; node = node.nextSibling) {
    if (node instanceof Comment) continue;
    if (!(node instanceof Text || isFading(node))) return;
    const part = node.textContent;
    if (part) nodes.push(node);
    found += part;
  }
  return found === text ? nodes : undefined;
}

/** Moves all the text of `nodes` into one text node: the first, if it is one. */
function join(landmark: Element | Comment, side: Side, nodes: ChildNode[]): Text {
  const joined = nodes[0] instanceof Text ? nodes[0] : new Text();
  if (joined !== nodes[0]) {
    if (side === 'inside') (landmark as Element).prepend(joined);
    else landmark.after(joined);
  }
  for (const node of nodes) {
    if (node === joined) continue;
    joined.appendData(node.textContent!);
    node.remove();
  }
  return joined;
}

export interface TextChange {
  before: string;
  after: string;
  /** How many of the last characters fade in. */
  fresh: number;
  fadeTime: number;
}

/** Changes only the characters that differ. Tells whether the text was there to be changed. */
export function changeText(landmark: Element | Comment, side: Side, change: TextChange): boolean {
  const { before, after, fresh, fadeTime } = change;
  const nodes = findText(landmark, side, before);
  if (!nodes) return false;

  let solid = fresh > 0 && motionAllowed() ? after.length - fresh : after.length;
  if (/[\uDC00-\uDFFF]/.test(after[solid] ?? '')) solid++;
  let same = after.startsWith(before) ? before.length : 0;
  while (same < before.length && before[same] === after[same]) same++;
  same = Math.min(same, solid);

  // Words that are still fading carry on when all that happens is that more fade in behind them.
  const onlyFades = same === before.length && same === solid && solid < after.length;
  let last = nodes.at(-1);
  if (!last || !onlyFades) {
    const node = join(landmark, side, nodes);
    if (same < Math.max(before.length, solid)) {
      node.replaceData(same, before.length - same, after.slice(same, solid));
    }
    last = node;
  }
  if (solid < after.length) fadeIn(last, after.slice(solid), fadeTime);
  return true;
}
