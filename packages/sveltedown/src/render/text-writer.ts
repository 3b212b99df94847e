const fadeTime = 300;

export const motionAllowed = () => !matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Shows `text`, of which the last `fresh` characters fade in. */
export type TextWriter = (text: string, fresh: number) => void;

/**
 * Keeps one DOM text node up to date. Svelte would assign the whole value, which ends any selection
 * inside it; this changes only the characters that differ.
 *
 * The text node holds `shown`. It is the first child of `marker`, or else stands just after it.
 */
export function createTextWriter(marker: Node, isInside: boolean, shown: string): TextWriter {
  /** Spans after the text node, which hold its last characters while they fade in. */
  const fading: HTMLElement[] = [];

  function fadeIn(node: Text, text: string): void {
    const span = document.createElement('span');
    span.className = 'sveltedown-fade';
    span.textContent = text;
    (fading.at(-1) ?? node).after(span);
    fading.push(span);
    span.animate({ opacity: [0, 1] }, { duration: fadeTime, easing: 'ease-out' }).onfinish = () =>
      settle(node, fading.indexOf(span) + 1);
  }

  /** Moves the text of the first `count` spans into the text node. */
  function settle(node: Text, count: number): void {
    for (const span of fading.splice(0, count)) {
      node.appendData(span.textContent);
      span.remove();
    }
  }

  return (text, fresh) => {
    const node = isInside ? marker.firstChild : marker.nextSibling;
    if (!(node instanceof Text)) return;
    const old = shown;
    shown = text;

    let same = text.startsWith(old) ? old.length : 0;
    while (same < old.length && old[same] === text[same]) same++;
    const fades = fresh > 0 && motionAllowed();
    let solid = fades ? text.length - fresh : text.length;
    if (/[\uDC00-\uDFFF]/.test(text[solid] ?? '')) solid++;

    const changesSolidText = same < old.length || solid !== old.length;
    if (changesSolidText || !fades) settle(node, Infinity);
    if (changesSolidText) {
      same = Math.min(same, solid);
      node.replaceData(same, old.length - same, text.slice(same, solid));
    }
    if (solid < text.length) fadeIn(node, text.slice(solid));
  };
}
