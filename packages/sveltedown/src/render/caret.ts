import { motionAllowed } from '../base/motion.js';
import { publish } from './groups.js';
import { ElementView, type ChildrenView } from './views.svelte.js';

// The caret goes into these but stays outside links, code spans, formulas and drawings.
const holdsCaret =
  /^(p|h[1-6]|ul|ol|li|blockquote|table|thead|tbody|tr|th|td|div|details|pre|strong|em|del)$/;

/** The list of children in which the text ends. */
export function caretHolder(view: ChildrenView, parentTag?: string): ChildrenView {
  const last = view.items.findLast((item, index) => {
    if (!(item instanceof ElementView)) return true;
    // Neither the footnote section nor the cells that fill a short row are where text arrives.
    if (item.node!.properties.dataFootnotes !== undefined) return false;
    return parentTag !== 'tr' || index === 0 || item.node!.children.length > 0;
  });
  if (!(last instanceof ElementView) || last.tail.text.trim()) return view;

  const { kind, tagName, namespace } = last.shape;
  const enters =
    kind === 'rendered'
      ? !/^(a|code|pre|img|br|hr|input)$/.test(tagName) && namespace === 'html'
      : kind !== 'fence' && (holdsCaret.test(tagName) || parentTag === 'pre');
  return enters ? caretHolder(last.children, tagName) : view;
}

function blink(caret: Element) {
  if (!motionAllowed()) return;
  const timing = { duration: 600, iterations: Infinity, direction: 'alternate' } as const;
  const animation = caret.animate({ opacity: [1, 0.25] }, timing);
  return () => animation.cancel();
}

/** An empty span with its own style, so that it shows without the theme. */
function createCaret(holder: ChildrenView): ElementView {
  const caret = new ElementView({ kind: 'html', tagName: 'span', namespace: 'html' }, holder);
  caret.setProps({
    class: 'sveltedown-caret',
    'aria-hidden': 'true',
    style: 'border-inline-start:var(--sveltedown-caret,.5em solid);margin-inline-start:.15em',
  });
  caret.onDrawn = blink;
  return caret;
}

export function moveCaret(from?: ChildrenView, to?: ChildrenView): void {
  if (from === to) return;
  for (const view of [from, to]) {
    if (!view) continue;
    view.caret = view === to ? createCaret(view) : undefined;
    publish(view);
  }
}
