import type { Element, RootContent } from 'hast';
import type { Match, Renderer } from '../base/lookup.js';
import type { Namespace } from '../base/namespace.js';
import type { Attributes, FenceArg } from '../base/renderer-types.js';

// What the templates read. Text hangs off elements (the text before the first child, and the text
// after each), so a list holds only elements and neighbouring texts are always one DOM node.

export class TextView {
  /** Changes when the DOM node needs a write. */
  version = $state.raw(0);
  isDrawn = false;
  /** Not reactive: Svelte reads it once, to create or hydrate the node. */
  current = '';
  /** How many of the last characters should fade in. */
  fresh = 0;
  /** Is called once Svelte has finished the pass that drew it. */
  onDrawn?: () => void;
}

/** Anything that stands in a list of children. */
abstract class ItemView {
  readonly tail = new TextView();
  /** Its place among the hast children. */
  index = 0;
  /** The group that draws it: `null` for none, and unset until it is placed. */
  group?: GroupView | null;
}

/** Carries on a long text in a new DOM node, so that a change need not copy all of it. */
export class OverflowView extends ItemView {
  readonly kind = 'overflow';
  readonly isSketchable = false;
  /** Where its text starts in the whole. */
  start = 0;
}

export class ElementView extends ItemView {
  readonly children = new ChildrenView();
  /** Whether no renderer draws any of it, and it has not changed since it was made. */
  isSketchable = $state.raw(true);
  props = $state.raw<Attributes>({});
  fence = $state.raw<FenceArg>();
  /** The same as `node`, but reactive. Set only where a template reads the node itself. */
  shownNode = $state.raw<Element>();
  /** Set while its renderer has failed; draws it again. */
  retry?: () => void;
  retriedWith?: Element;
  node?: Element;
  /** For an element that we draw: is called once it is in the page, and may return a clean-up. */
  onDrawn?: (element: HTMLElement) => (() => void) | void;

  readonly kind: Namespace | 'void' | 'rawText' | 'rendered' | 'fence';
  readonly tagName: string;
  readonly namespace: Namespace;
  readonly renderer?: Match['renderer'] | Renderer<FenceArg>;

  constructor({ kind, tagName, namespace, renderer }: Shape) {
    super();
    this.kind = kind;
    this.tagName = tagName;
    this.namespace = namespace;
    this.renderer = renderer;
  }
}

/** What cannot change without a new DOM element. */
export type Shape = Pick<ElementView, 'kind' | 'tagName' | 'namespace' | 'renderer'>;

export type Item = ElementView | OverflowView;

/** A run of items with its own `{#each}`, so that a change does not visit all their siblings. */
export class GroupView {
  readonly kind = 'group';
  shown = $state.raw<Item[]>([]);
  /** Whether all its items are, and neither they nor the texts after them have changed. */
  isSketchable = $state.raw(false);
}

export type Shown = Item | GroupView;

/** Is told that an element's renderer threw. `retry` draws it again. */
export type OnFailure = (view: ElementView, error: unknown, retry?: () => void) => void;

export class ChildrenView {
  readonly lead = new TextView();
  readonly items: Item[] = [];
  shown = $state.raw<Shown[]>([]);
  /** The same as `shown`, without the caret. */
  placed: Shown[] = [];
  caret?: ElementView;
  /** While true, its items are not drawn. */
  waiting = false;
  /** The children that it shows. */
  source?: RootContent[];
}
