/* eslint-disable svelte/prefer-svelte-reactivity -- no template reads these collections */

import { thrownBy, type MarkdownError } from '../base/errors.js';
import type { Lookup } from '../base/lookup.js';
import type { Rendered, Update } from '../base/update.js';
import { caretHolder, moveCaret } from './caret.js';
import { fadeTimeOf, type Fade } from './fade.js';
import { patchChildren, type Patch } from './patch.js';
import type { TextView } from './text-view.svelte.js';
import { ChildrenView, type ElementView, type Host } from './views.svelte.js';

export interface Decorations {
  caret?: boolean;
  fade?: Fade;
}

interface Scene extends Decorations {
  update: Update & Rendered;
  lookup: Lookup;
}

/** The newline between two blocks is not text that a reader sees. */
const shownLength = (text: string) => (text === '\n' ? 0 : text.length);

/** Everything that one component shows. */
export class DocumentView implements Host {
  root = $state.raw(new ChildrenView(this));
  #report: (error: MarkdownError) => void;
  #scene?: Scene;
  #caretHolder?: ChildrenView;
  #fading = new Set<TextView>();
  /** Elements whose renderer threw. Each gets another try at the next change, and when its node does. */
  #retries = new Map<ElementView, (() => void) | undefined>();
  #retriedWith = new WeakMap<ElementView, unknown>();
  #isPatching = false;
  #needsRedraw = false;

  constructor(report: (error: MarkdownError) => void) {
    this.#report = report;
  }

  show(scene: Scene): void {
    const before = this.#scene;
    const { update, lookup } = scene;
    const fade = fadeTimeOf(scene.fade) > 0;
    this.#scene = scene;
    if (update !== before?.update || lookup !== before.lookup) {
      const force = lookup !== before?.lookup;
      const follows = !force && update.revision === (before.update.revision ?? NaN) + 1;
      const fresh = fade && follows ? update.appended : 0;
      this.#patch({ force, hints: follows ? update.hints : undefined }, fresh);
      this.#retry();
    }
    if (!fade) this.#endFading();
    this.#finish();
    if (update !== before?.update) update.errors.forEach(this.#report);
  }

  redraw(): void {
    this.#needsRedraw = true;
    if (!this.#isPatching) this.#finish();
  }

  fail(view: ElementView, error: unknown, retry?: () => void): void {
    this.#retries.set(view, retry);
    this.#report(thrownBy('renderer', `The renderer for <${view.shape.tagName}>`, error));
  }

  #patch(how: Pick<Patch, 'force' | 'hints'>, fresh = 0): void {
    const { update, lookup } = this.#scene!;
    const edited = update.appended === undefined;
    const patch: Patch = { ...how, lookup, edited, changes: 0, texts: [] };
    this.#isPatching = true;
    patchChildren(this.root, update.tree, 'html', patch);
    if (fresh > 0) this.#markFresh(patch.texts, fresh);
    for (const { view, before } of patch.texts) view.write(before);
    this.#isPatching = false;
  }

  #finish(): void {
    // Replacing an element may show that the list around it is foreign too.
    while (this.#needsRedraw) {
      this.#needsRedraw = false;
      if (this.root.isForeign) this.root = new ChildrenView(this);
      this.#patch({ force: true });
    }
    const holder = this.#scene!.caret ? caretHolder(this.root) : undefined;
    moveCaret(this.#caretHolder, holder);
    this.#caretHolder = holder;
  }

  /** Text that only moved to another element is not new, so no more fades than has arrived. */
  #markFresh(texts: Patch['texts'], arrived: number): void {
    const growths = texts.map(({ view, before }) => shownLength(view.text) - shownLength(before));
    const growth = growths.reduce((sum, added) => sum + added, 0);
    let left = Math.min(arrived, growth);
    for (let index = texts.length - 1; index >= 0 && left > 0; index--) {
      const { view } = texts[index];
      // Code grows in front of its final newline, so its end is not what is new.
      if (growths[index] <= 0 || view.text.endsWith('\n')) continue;
      view.fresh = Math.min(growths[index], left);
      view.fadeTime = fadeTimeOf(this.#scene!.fade);
      left -= view.fresh;
      this.#fading.add(view);
    }
  }

  #endFading(): void {
    for (const view of this.#fading) view.endFading();
    this.#fading.clear();
  }

  #retry(): void {
    for (const [view, retry] of [...this.#retries]) {
      if (this.#retriedWith.get(view) === view.node) continue;
      this.#retriedWith.set(view, view.node);
      this.#retries.delete(view);
      retry?.();
    }
  }
}
