const fadeTime = 300;

export const motionAllowed = () => !matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * Keeps one DOM text node up to date. Svelte would assign the whole value, which ends any selection
 * inside it; this changes only the characters that differ.
 */
export class TextWriter {
  #marker: Node;
  #isInside: boolean;
  #text: string;
  /** Spans after the text node, which hold its last characters while they fade in. */
  #fading?: HTMLElement[];

  /** The text node holds `text`. It is the first child of `marker`, or else stands just after it. */
  constructor(marker: Node, isInside: boolean, text: string) {
    this.#marker = marker;
    this.#isInside = isInside;
    this.#text = text;
  }

  /** Shows `text`, of which the last `fresh` characters fade in. */
  write(text: string, fresh: number): void {
    const node = this.#isInside ? this.#marker.firstChild : this.#marker.nextSibling;
    if (!(node instanceof Text)) return;
    const old = this.#text;
    this.#text = text;

    let same = text.startsWith(old) ? old.length : 0;
    while (same < old.length && old[same] === text[same]) same++;
    const fades = fresh > 0 && motionAllowed();
    let solid = fades ? text.length - fresh : text.length;
    if (/[\uDC00-\uDFFF]/.test(text[solid] ?? '')) solid++;

    const changesSolidText = same < old.length || solid !== old.length;
    if (changesSolidText || !fades) this.#settle(node, Infinity);
    if (changesSolidText) {
      same = Math.min(same, solid);
      node.replaceData(same, old.length - same, text.slice(same, solid));
    }
    if (solid < text.length) this.#fadeIn(node, text.slice(solid));
  }

  #fadeIn(node: Text, text: string): void {
    const fading = (this.#fading ??= []);
    const span = document.createElement('span');
    span.className = 'sveltedown-fade';
    span.textContent = text;
    (fading.at(-1) ?? node).after(span);
    fading.push(span);
    span.animate({ opacity: [0, 1] }, { duration: fadeTime, easing: 'ease-out' }).onfinish = () =>
      this.#settle(node, fading.indexOf(span) + 1);
  }

  /** Moves the text of the first `count` spans into the text node. */
  #settle(node: Text, count: number): void {
    for (const span of this.#fading?.splice(0, count) ?? []) {
      node.appendData(span.textContent);
      span.remove();
    }
  }
}
