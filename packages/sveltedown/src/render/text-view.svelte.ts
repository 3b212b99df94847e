import { changeText, findText, type Side } from './text-nodes.js';
import type { ChildrenView } from './views.svelte.js';

/** One place in the page where a view shows. A renderer may draw its children any number of times. */
export interface Drawing {
  landmark: HTMLElement | Comment;
  /** The landmark's last child, which goes when someone else replaces its content. */
  end: Node | null;
}

/** A text that Svelte draws once, and that we then change in place, starting from a landmark. */
export class TextView {
  text = '';
  /** How many of the last characters should fade in. */
  fresh = 0;
  fadeTime = 0;
  readonly drawings: Drawing[];
  #list: ChildrenView;
  #side: Side;
  #drawnText = '';

  constructor(list: ChildrenView, side: Side = 'after', drawings: Drawing[] = []) {
    this.#list = list;
    this.#side = side;
    this.drawings = drawings;
  }

  /** Notes what it gave, since the text may change again before `catchUp` meets that drawing. */
  get textToDraw(): string {
    this.#drawnText = this.text;
    return this.text;
  }

  /** Brings drawings that show `before` up to date. */
  write(before: string, drawings = this.drawings): void {
    const change = { before, after: this.text, fresh: this.fresh, fadeTime: this.fadeTime };
    if (drawings.length > 0) this.fresh = 0;
    const isWritten = drawings.every(({ landmark }) => changeText(landmark, this.#side, change));
    if (!isWritten) this.#list.drawAgain();
  }

  /** Brings a new drawing up to date. */
  catchUp(drawing: Drawing, drawnText = this.#drawnText): void {
    if (this.fresh > 0 || drawnText !== this.text) this.write(drawnText, [drawing]);
  }

  /** Turns what is fading into plain text at once. A foreign text is left as it is. */
  endFading(): void {
    this.fresh = 0;
    const change = { before: this.text, after: this.text, fresh: 0, fadeTime: 0 };
    for (const { landmark } of this.drawings) changeText(landmark, this.#side, change);
  }

  /** Has the list drawn again if someone else changed this text. */
  checkText(): void {
    const isThere = this.drawings.every(({ landmark }) =>
      findText(landmark, this.#side, this.text),
    );
    if (!isThere) this.#list.drawAgain();
  }

  /** Has the list drawn again if someone else took its nodes out of the page. */
  checkPlace(): void {
    const isThere = this.drawings.every(
      ({ landmark, end }) => landmark.parentNode && (!end || end.parentNode),
    );
    if (!isThere) this.#list.drawAgain();
  }
}

/** A text with no element of ours around or before it. `LooseText` makes it a landmark on demand. */
export class LooseTextView extends TextView {
  needsLandmark = $state.raw(false);
  #isDrawn = false;

  override get textToDraw(): string {
    this.#isDrawn = true;
    return super.textToDraw;
  }

  override write(before: string, drawings?: Drawing[]): void {
    if (this.#isDrawn || this.fresh > 0) this.needsLandmark = true;
    super.write(before, drawings);
  }

  override checkPlace(): void {
    this.needsLandmark = true;
    super.checkPlace();
  }
}
