import { motionAllowed } from './text-writer.js';
import { ElementView } from './views.svelte.js';

function blink(caret: Element) {
  if (!motionAllowed()) return;
  const timing = { duration: 600, iterations: Infinity, direction: 'alternate' } as const;
  const animation = caret.animate({ opacity: [1, 0.25] }, timing);
  return () => animation.cancel();
}

/** An empty span with its own style, so that it shows without the theme. */
export function createCaret(): ElementView {
  const caret = new ElementView({ kind: 'html', tagName: 'span', namespace: 'html' });
  caret.props = {
    class: 'sveltedown-caret',
    'aria-hidden': 'true',
    style: 'border-inline-start:var(--sveltedown-caret,.5em solid);margin-inline-start:.15em',
  };
  caret.onDrawn = blink;
  return caret;
}
