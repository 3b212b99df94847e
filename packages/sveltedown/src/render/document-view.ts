import { publish } from './groups.js';
import type { Lookup } from '../base/lookup.js';
import { patchChildren, type Patch } from './patch.js';
import type { Update } from '../base/update.js';
import { ChildrenView, ElementView, type TextView } from './views.svelte.js';
import { createCaret } from './caret.js';

export interface Decorations {
  caret?: boolean;
  fade?: boolean;
}

// The caret goes into these but stays outside links, code spans, formulas and drawings.
const holdsCaret =
  /^(p|h[1-6]|ul|ol|li|blockquote|table|thead|tbody|tr|th|td|div|details|pre|strong|em|del)$/;

/** The list of children in which the text ends. What encloses it is about to change: no sketch. */
function openEnd(view: ChildrenView, parent?: ElementView): ChildrenView {
  const inRow = parent?.tagName === 'tr';
  const last = view.items.findLast((item, index) => {
    if (!(item instanceof ElementView)) return true;
    // Neither the footnote section nor the cells that fill a short row are where text arrives.
    if (item.node!.properties.dataFootnotes !== undefined) return false;
    return !inRow || index === 0 || item.node!.children.length > 0;
  });
  if (last?.group) last.group.isSketchable = false;
  if (!(last instanceof ElementView) || last.tail.current.trim()) return view;

  const enters =
    last.kind === 'rendered'
      ? !/^(a|code|pre|img|br|hr|input)$/.test(last.tagName) && last.namespace === 'html'
      : last.kind !== 'fence' && (holdsCaret.test(last.tagName) || parent?.tagName === 'pre');
  if (!enters) return view;
  last.isSketchable = false;
  return openEnd(last.children, last);
}

/** Everything that one component shows. */
export class DocumentView {
  readonly children = new ChildrenView();
  /** Elements whose renderer threw. Each gets another try at the next change, and when its node does. */
  readonly failed = new Set<ElementView>();
  #update?: Update;
  #lookup?: Lookup;
  #caretHolder?: ChildrenView;
  #fading = new Set<TextView>();

  show(update: Update, lookup: Lookup, { caret, fade }: Decorations): void {
    if (update !== this.#update || lookup !== this.#lookup) this.#patch(update, lookup, fade);
    if (!fade) this.#endFading();
    const end = caret || update.hints ? openEnd(this.children) : undefined;
    this.#moveCaret(caret ? end : undefined);
  }

  #patch(update: Update, lookup: Lookup, fade?: boolean): void {
    const force = lookup !== this.#lookup;
    const follows = !force && update.revision === (this.#update?.revision ?? NaN) + 1;
    const patch: Patch = {
      lookup,
      force,
      depth: 0,
      changes: 0,
      hints: follows ? update.hints : undefined,
      edited: update.appended === undefined,
      grown: fade && follows && update.appended ? [] : undefined,
    };
    this.#update = update;
    this.#lookup = lookup;
    patchChildren(this.children, update.tree, 'html', patch);

    // Text that only moved to another element is not new, so no more fades than has arrived.
    const grown = patch.grown?.reverse() ?? [];
    const growth = grown.reduce((sum, [, added]) => sum + added, 0);
    let budget = Math.min(update.appended ?? 0, growth);
    for (const [view, added] of grown) {
      // Code grows in front of its final newline, so its end is not what is new.
      if (added <= 0 || budget <= 0 || !/[^\n]$/.test(view.current)) continue;
      view.fresh = Math.min(added, budget);
      budget -= view.fresh;
      this.#fading.add(view);
    }

    for (const view of [...this.failed]) {
      if (view.retriedWith === view.node) continue;
      view.retriedWith = view.node;
      this.failed.delete(view);
      view.retry?.();
    }
  }

  #endFading(): void {
    for (const view of this.#fading) {
      view.fresh = 0;
      view.version++;
    }
    this.#fading.clear();
  }

  #moveCaret(holder?: ChildrenView): void {
    if (holder === this.#caretHolder) return;
    for (const view of [this.#caretHolder, holder]) {
      if (!view) continue;
      view.caret = view === holder ? createCaret() : undefined;
      publish(view);
    }
    this.#caretHolder = holder;
  }
}
