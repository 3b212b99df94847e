// What the templates read. Text hangs off elements (the text before the first child, and the text
// after each), so a list holds only elements and neighbouring texts are always one DOM node.
//
// Only lists, and what renderers read, are reactive: effects are most of what an element costs.
// Templates read getters, because Svelte keeps a derived for each call in one.

import type { Element as HastElement, RootContent } from 'hast';
import type { Match, Renderer } from '../base/lookup.js';
import type { Namespace } from '../base/namespace.js';
import type { Attributes, FenceArg } from '../base/renderer-types.js';
import { firstAttributes, writeAttributes } from './attributes.js';
import { LooseTextView, TextView, type Drawing } from './text-view.svelte.js';

/** What cannot change without a new DOM element. */
export interface Shape {
  kind: Namespace | 'void' | 'rawText' | 'rendered' | 'fence';
  tagName: string;
  namespace: Namespace;
  renderer?: Match['renderer'] | Renderer<FenceArg>;
}

/** The document that views belong to. */
export interface Host {
  /** Replaces the elements whose list `isForeign`. */
  redraw(): void;
  /** Is told that an element's renderer threw. `retry` draws it again. */
  fail(view: ElementView, error: unknown, retry?: () => void): void;
}

export type Item = ElementView | OverflowView;

export class ChildrenView {
  readonly host: Host;
  /** How many elements enclose it. */
  readonly depth: number;
  readonly lead: TextView;
  readonly items: Item[] = [];
  /** Its first items, and groups for the rest. */
  placed: (Item | GroupView)[] = [];
  /** The same, and the caret. */
  shown = $state.raw(this.placed);
  caret?: ElementView;
  /** The children that it shows. */
  source?: RootContent[];
  /** Whether someone else has changed its DOM, so that it can no longer be patched. */
  isForeign = false;

  /** `drawings` are those of the element around it, if that is ours. */
  constructor(host: Host, depth = 0, drawings?: Drawing[]) {
    this.host = host;
    this.depth = depth;
    this.lead = drawings ? new TextView(this, 'inside', drawings) : new LooseTextView(this);
  }

  drawAgain(): void {
    this.isForeign = true;
    this.host.redraw();
  }
}

/** A run of items with its own `{#each}`, so that a change does not visit all their siblings. */
export class GroupView {
  shown = $state.raw<Item[]>([]);
  readonly tailToDraw = '';
}

/** Anything that stands in a list of children. */
abstract class ItemView {
  abstract readonly tail: TextView;
  /** Its place among the hast children. */
  index = 0;
  /** The group that draws it: `null` for none, and unset until it is placed. */
  group?: GroupView | null;
}

/** Carries on a long text in a new DOM node, so that a change need not copy all of it. */
export class OverflowView extends ItemView {
  readonly tail: LooseTextView;
  readonly tailToDraw = '';
  /** Where its text starts in the whole. */
  start = 0;

  constructor(list: ChildrenView) {
    super();
    this.tail = new LooseTextView(list);
  }
}

/** The parts of an element that a template follows. */
class Inputs {
  node = $state.raw<HastElement>();
  props = $state.raw<Attributes>({});
  fence = $state.raw<FenceArg>();
}

const noProps: Attributes = {};

export class ElementView extends ItemView {
  readonly shape: Shape;
  readonly children: ChildrenView;
  readonly tail: TextView;
  /** Only for a renderer, and for raw text. */
  readonly inputs?: Inputs;
  node?: HastElement;
  /** For an element that we draw: is called once it is in the page, and may return a clean-up. */
  onDrawn?: (element: HTMLElement) => (() => void) | void;
  #props = noProps;
  #drawnProps = noProps;
  #drawings: Drawing[] = [];

  constructor(shape: Shape, list: ChildrenView) {
    super();
    const drawings = shape.renderer ? undefined : this.#drawings;
    this.shape = shape;
    this.children = new ChildrenView(list.host, list.depth + 1, drawings);
    this.tail = drawings ? new TextView(list, 'after', drawings) : new LooseTextView(list);
    if (shape.renderer || shape.kind === 'rawText') this.inputs = new Inputs();
  }

  get hasProps(): boolean {
    return this.#props !== noProps;
  }

  setProps(props: Attributes): void {
    for (const { landmark } of this.#drawings) {
      writeAttributes(landmark as HTMLElement, props, this.#props);
    }
    this.#props = props;
    if (this.inputs) this.inputs.props = props;
  }

  /** The text after an element of ours. A renderer's is drawn by `LooseText`. */
  get tailToDraw(): string {
    return this.shape.renderer ? '' : this.tail.textToDraw;
  }

  /** Notes what it gave, since the props may change again before `track` meets the element. */
  get attributesToDraw(): Attributes {
    this.#drawnProps = this.#props;
    return firstAttributes(this.#props);
  }

  /** Keeps an element that a template drew up to date, until `destroy` is called. */
  track(element: HTMLElement): { destroy(): void } {
    const drawing = { landmark: element, end: element.lastChild };
    this.#drawings.push(drawing);
    if (this.hasProps) writeAttributes(element, this.#props, this.#drawnProps);
    this.children.lead.catchUp(drawing);
    this.tail.catchUp(drawing);
    const cleanUp = this.onDrawn?.(element);
    return {
      destroy: () => {
        this.#drawings.splice(this.#drawings.indexOf(drawing), 1);
        cleanUp?.();
      },
    };
  }
}

/** The action on each element that we draw. An attachment would cost three effects, not one. */
export const track = (element: Element, view: ElementView) => view.track(element as HTMLElement);
