const className = 'sveltedown-fade';

/** In milliseconds. The words of one chunk start one after the other, all within this time. */
const mostDelay = 100;
/** A long chunk fades in groups of words, so that it makes no more spans than this. */
const mostSpans = 16;

export type Fade = boolean | number | { duration?: number | undefined };

/** In milliseconds, and 0 for no fade. */
export function fadeTimeOf(fade: Fade | undefined): number {
  const duration = typeof fade === 'object' && fade ? (fade.duration ?? true) : fade;
  return duration === true ? 300 : Math.max(0, Number(duration) || 0);
}

export const isFading = (node: Node) => node instanceof Element && node.className === className;

/** Shows `text` after `previous`, in a span that turns into plain text once it has faded in. */
function addSpan(previous: ChildNode, text: string, duration: number, delay: number): ChildNode {
  const span = document.createElement('span');
  span.className = className;
  span.textContent = text;
  previous.after(span);
  const timing = { duration, delay, easing: 'ease-out', fill: 'backwards' } as const;
  span.animate({ opacity: [0, 1] }, timing).onfinish = () => {
    const before = span.previousSibling;
    if (before instanceof Text) before.appendData(span.textContent);
    else span.before(span.textContent);
    span.remove();
  };
  return span;
}

/** Fades `text` in after `previous`, word by word. */
export function fadeIn(previous: ChildNode, text: string, duration: number): void {
  const words: string[] = text.match(/\s*\S+|\s+/g) ?? [];
  // The rest of a word fades with its start.
  const fadingText = isFading(previous) ? previous.firstChild : undefined;
  if (fadingText instanceof Text && /^\S/.test(text) && /(^\s*|\S)$/.test(fadingText.data)) {
    fadingText.appendData(words.shift()!);
  }

  const perSpan = Math.ceil(words.length / mostSpans);
  let last = previous;
  for (let at = 0; at < words.length; at += perSpan) {
    const delay = (Math.min(mostDelay, duration) * at) / words.length;
    last = addSpan(last, words.slice(at, at + perSpan).join(''), duration, delay);
  }
}
