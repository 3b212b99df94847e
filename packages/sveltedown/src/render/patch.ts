import { DEV } from 'esm-env';
import type { Element, Root } from 'hast';
import { equal } from '../base/equal.js';
import type { Lookup } from '../base/lookup.js';
import { namespaceInside, type Namespace } from '../base/namespace.js';
import { codeOf } from '../base/tree.js';
import type { Hints } from '../base/update.js';
import { loadLazilyInTheme } from './attributes.js';
import { toFenceArg } from './fence.js';
import { replaceItems } from './groups.js';
import { warnOfCollision } from './id-collisions.js';
import { patchLongText, spreadText } from './long-text.js';
import { pair, type Wanted } from './pairing.js';
import { toProps } from './props.js';
import { shapeOf } from './shape.js';
import type { TextView } from './text-view.svelte.js';
import { ElementView, type ChildrenView, type Item, type OverflowView } from './views.svelte.js';

export interface Patch {
  lookup: Lookup;
  hints?: Hints;
  /** Whether the text changed other than by growing. */
  edited: boolean;
  /** Whether unchanged nodes need a visit too. */
  force: boolean;
  /** Counts up at each change to a text or to a list of children. */
  changes: number;
  /** The texts that changed and have yet to be written, in document order. */
  texts: { view: TextView; before: string }[];
}

function patchElement(view: ElementView, node: Element, patch: Patch): void {
  const { node: before, shape, inputs } = view;
  if (before === node && !patch.force) return;
  view.node = node;
  if (inputs) inputs.node = node;

  if (inputs && shape.kind === 'fence') {
    const next = toFenceArg(codeOf(node)!, patch.hints);
    if (inputs.fence && equal(inputs.fence.meta, next.meta)) next.meta = inputs.fence.meta;
    if (!equal(inputs.fence, next)) inputs.fence = next;
    return;
  }
  if (!equal(before?.properties ?? {}, node.properties)) {
    view.setProps(toProps(node, shape.namespace));
  }
  if (shape.tagName === 'img') view.onDrawn = loadLazilyInTheme;
  else if (DEV && node.properties?.id) view.onDrawn = warnOfCollision;
  if (shape.kind === 'rawText' || shape.kind === 'void') return;

  const { changes } = patch;
  patchChildren(view.children, node, namespaceInside(node, shape.namespace), patch);
  if (before && patch.changes > changes) view.children.lead.checkPlace();
}

/** Makes `list` show the children of `parent`, and touches only what differs. */
export function patchChildren(
  list: ChildrenView,
  parent: Root | Element,
  namespace: Namespace,
  patch: Patch,
): void {
  const { items } = list;
  const { children } = parent;
  const kept = list.source === children ? patch.hints?.children.get(children) : undefined;
  list.source = children;
  if (kept !== undefined && patchLongText(list, children, patch)) return;

  // Start after the last element that is known to be unchanged. Its tail may have changed.
  const from = kept
    ? items.findLastIndex((item) => item instanceof ElementView && item.index < kept) + 1
    : 0;
  let owner = items[from - 1] as ElementView | undefined;
  const firstIndex = owner ? owner.index + 1 : 0;

  const views: ElementView[] = [];
  let overflows: Map<ElementView | undefined, OverflowView[]> | undefined;
  for (const item of items.slice(from)) {
    if (item instanceof ElementView) views.push(item);
    else {
      const key = views.at(-1) ?? owner;
      overflows ??= new Map();
      if (!overflows.has(key)) overflows.set(key, []);
      overflows.get(key)!.push(item);
    }
  }

  const wanted: Wanted[] = [];
  for (const node of children.slice(firstIndex)) {
    if (node.type !== 'element') continue;
    wanted.push({ node, shape: shapeOf(node, namespace, patch.lookup) });
  }
  const paired = pair(views, wanted, patch.edited);
  // A translation moves words between texts, so an element that goes may leave some behind.
  if (paired.filter(Boolean).length < views.length) {
    (owner?.tail ?? list.lead).checkText();
    for (const view of views) view.tail.checkText();
  }

  const next: Item[] = [];
  let text = '';
  function endText() {
    const first = owner?.tail ?? list.lead;
    const place = {
      list,
      first,
      spare: overflows?.get(owner),
      index: owner?.index ?? -1,
      start: 0,
    };
    next.push(...spreadText(text, place, patch));
    text = '';
  }
  for (let index = firstIndex, count = 0; index < children.length; index++) {
    const node = children[index];
    if (node.type === 'text') text += node.value;
    if (node.type !== 'element') continue;
    endText();
    owner = paired[count] ?? new ElementView(wanted[count].shape, list);
    owner.index = index;
    count++;
    patchElement(owner, node, patch);
    next.push(owner);
  }
  endText();
  if (replaceItems(list, from, next)) patch.changes++;
}
