const className = 'sveltedown-fade';
const timing = { duration: 300, easing: 'ease-out' };

export const motionAllowed = () => !matchMedia('(prefers-reduced-motion: reduce)').matches;

export const isFading = (node: Node) => node instanceof Element && node.className === className;

/** Shows `text` after `previous`, in a span that turns into plain text once it has faded in. */
export function fadeIn(previous: ChildNode, text: string): void {
  const span = document.createElement('span');
  span.className = className;
  span.textContent = text;
  previous.after(span);
  span.animate({ opacity: [0, 1] }, timing).onfinish = () => {
    const before = span.previousSibling;
    if (before instanceof Text) before.appendData(span.textContent);
    else span.before(span.textContent);
    span.remove();
  };
}
