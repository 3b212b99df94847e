/** What a page must hold once a text is shown. */
export interface Expected {
  /** An element that shows the text was taken as markdown. */
  selector?: string;
  /** Whether limits may refuse the text, and most of it may be markup. */
  hostile?: boolean;
}

const words = (text: string) => text.match(/[a-z]{3,}/gi) ?? [];
const letters = (text: string) => text.replace(/[^a-z]+/gi, '').length;

/** All that the check needs of a text. It holds no reference to it, which would count as heap. */
export function digest(text: string) {
  return structuredClone({ ending: words(text.slice(-1280)).slice(1), letters: letters(text) });
}

export type Digest = ReturnType<typeof digest>;

/** Throws unless `target` shows the text. Markup such as a fence's language may be missing. */
export function checkShown(target: HTMLElement, text: Digest, expected: Expected): void {
  const shown = target.textContent;
  const { ending } = text;
  const shownEnding = shown.slice(-4000);

  if (!shown.trimEnd().slice(-200).includes(ending.at(-1)!)) {
    throw new Error(`The last word, "${ending.at(-1)}", is not shown.`);
  }
  if (expected.hostile) return;
  if (ending.filter((word) => shownEnding.includes(word)).length < 0.9 * ending.length) {
    throw new Error('The end of the text is not shown.');
  }
  if (letters(shown) < 0.9 * text.letters) {
    throw new Error(`Only ${letters(shown)} of ${text.letters} letters are shown.`);
  }
  if (expected.selector && !target.querySelector(expected.selector)) {
    throw new Error(`No element matches "${expected.selector}".`);
  }
}
