import { BROWSER } from 'esm-env';
import type { Element, Root, RootContent } from 'hast';
import { equal } from '../base/equal.js';
import { codeOf } from '../base/tree.js';
import { loadLazilyInTheme, toProps } from './attributes.js';
import { toFenceArg } from './fence.js';
import { drawLater, replaceItems } from './groups.js';
import type { Lookup } from '../base/lookup.js';
import { namespaceInside, type Namespace } from '../base/namespace.js';
import { pair, type Wanted } from './pairing.js';
import { shapeOf } from './shape.js';
import type { Hints } from '../base/update.js';
import {
  ElementView,
  OverflowView,
  type ChildrenView,
  type Item,
  type TextView,
} from './views.svelte.js';

export interface Patch {
  lookup: Lookup;
  hints?: Hints;
  /** Whether the text changed other than by growing. */
  edited: boolean;
  /** Whether unchanged nodes need a visit too, because the renderers changed. */
  force: boolean;
  /** How many elements enclose the one at hand. */
  depth: number;
  /** Counts up at each change to a text, to attributes or to a list of children. */
  changes: number;
  /** When given, it is filled with each text that grew and by how much, in document order. */
  grown?: [TextView, number][];
}

/** Longer texts are split over DOM nodes of about this size. */
const textSize = 2048;

const levelsInOnePass = 48;

/** The newline between two blocks is not text that a reader sees. */
const shownLength = (text: string) => (text === '\n' ? 0 : text.length);

function setText(view: TextView, text: string, patch: Patch): void {
  if (view.current === text) return;
  patch.grown?.push([view, shownLength(text) - shownLength(view.current)]);
  patch.changes++;
  view.current = text;
  view.fresh = 0;
  if (view.isDrawn) view.version++;
}

/** Where the first DOM node of `text` ends: after a line if possible, else after a word. */
function splitPoint(text: string): number {
  if (text.length <= textSize) return text.length;
  const next = text.slice(textSize, 2 * textSize);
  const line = next.indexOf('\n') + 1;
  if (line || next.length < textSize) return line ? textSize + line : text.length;
  const middleOfPair = /[\uDC00-\uDFFF]/.test(next[0]);
  return textSize + (next.indexOf(' ') + 1 || Number(middleOfPair));
}

/** Spreads `text` over `first` and as many overflow items as it needs, taken from `spare`. */
function spreadText(
  text: string,
  first: TextView,
  place: { index: number; start: number },
  spare: OverflowView[] | undefined,
  out: Item[],
  patch: Patch,
): void {
  let end = splitPoint(text);
  setText(first, text.slice(0, end), patch);
  for (let count = 0; end < text.length; count++) {
    const item = spare?.[count] ?? new OverflowView();
    const size = splitPoint(text.slice(end));
    item.index = place.index;
    item.start = place.start + end;
    setText(item.tail, text.slice(end, (end += size)), patch);
    out.push(item);
  }
}

/** Handles a parent whose only child is a long text that changed near its end. */
function patchLongText(view: ChildrenView, children: RootContent[], patch: Patch): boolean {
  const [only] = children;
  const hint = children.length === 1 && only.type === 'text' && patch.hints?.texts.get(only);
  const { items } = view;
  if (!hint || items.at(-1)?.index !== -1) return false;

  const at = items.findLastIndex((item) => (item as OverflowView).start < hint.head.length);
  if (at === -1) return false;
  const { tail, start } = items[at] as OverflowView;
  const text = tail.current.slice(0, hint.head.length - start) + hint.rest;
  const out: Item[] = [];
  spreadText(text, tail, { index: -1, start }, items.slice(at + 1) as OverflowView[], out, patch);
  replaceItems(view, at + 1, out);
  return true;
}

function patchElement(view: ElementView, node: Element, patch: Patch): void {
  const before = view.node;
  if (before === node && !patch.force) return;
  view.node = node;
  if (view.renderer || view.kind === 'rawText') view.shownNode = node;

  // Text that fades in needs effects of its own.
  if (patch.grown || !/^(html|svg|mathml|void)$/.test(view.kind)) view.isSketchable = false;

  if (view.kind === 'fence') {
    const next = toFenceArg(codeOf(node)!, patch.hints);
    if (view.fence && equal(view.fence.meta, next.meta)) next.meta = view.fence.meta;
    if (!equal(view.fence, next)) view.fence = next;
    return;
  }
  const { changes } = patch;
  if (!equal(before?.properties ?? {}, node.properties)) {
    patch.changes++;
    view.props = toProps(node, view.namespace);
  }
  if (view.tagName === 'img') view.onDrawn = loadLazilyInTheme;
  if (view.kind === 'rawText') return;
  if (++patch.depth % levelsInOnePass === 0 && !before && BROWSER) {
    drawLater(view.children);
  }
  patchChildren(view.children, node, namespaceInside(node, view.namespace), patch);
  patch.depth--;
  const isLive = before
    ? patch.changes > changes
    : view.children.items.some((item) => !item.isSketchable);
  if (isLive) view.isSketchable = false;
}

/** Makes `view` show the children of `parent`, and touches only what differs. */
export function patchChildren(
  view: ChildrenView,
  parent: Root | Element,
  namespace: Namespace,
  patch: Patch,
): void {
  const { items } = view;
  const { children } = parent;
  const kept = view.source === children ? patch.hints?.children.get(children) : undefined;
  view.source = children;
  if (kept !== undefined && patchLongText(view, children, patch)) return;

  // Start after the last element that is known to be unchanged. Its tail may have changed.
  const from = kept
    ? items.findLastIndex((item) => item instanceof ElementView && item.index < kept) + 1
    : 0;
  let owner = items[from - 1] as ElementView | undefined;
  const firstIndex = owner ? owner.index + 1 : 0;

  const views: ElementView[] = [];
  let overflows: Map<ElementView | undefined, OverflowView[]> | undefined;
  for (let at = from; at < items.length; at++) {
    const item = items[at];
    if (item instanceof ElementView) views.push(item);
    else {
      const key = views.at(-1) ?? owner;
      overflows ??= new Map();
      if (!overflows.get(key)?.push(item)) overflows.set(key, [item]);
    }
  }

  const wanted: Wanted[] = [];
  for (let index = firstIndex; index < children.length; index++) {
    const node = children[index];
    if (node.type !== 'element') continue;
    wanted.push({ node, shape: shapeOf(node, namespace, patch.lookup) });
  }
  const paired = pair(views, wanted, patch.edited);

  const out: Item[] = [];
  let text = '';
  let { changes } = patch;
  const endText = () => {
    const place = { index: owner?.index ?? -1, start: 0 };
    spreadText(text, owner?.tail ?? view.lead, place, overflows?.get(owner), out, patch);
    if (owner?.group && patch.changes > changes) owner.group.isSketchable = false;
    text = '';
    changes = patch.changes;
  };
  for (let index = firstIndex, count = 0; index < children.length; index++) {
    const node = children[index];
    if (node.type === 'text') text += node.value;
    if (node.type !== 'element') continue;
    endText();
    owner = paired[count] ?? new ElementView(wanted[count].shape);
    owner.index = index;
    count++;
    patchElement(owner, node, patch);
    out.push(owner);
  }
  endText();
  if (replaceItems(view, from, out)) patch.changes++;
}
