import { shorten } from '../shared/problem.js';

export const fontSize = 12;

/** No label has room for more, and measuring a longer one would be slow. */
const maxLength = 200;

/** Measures labels in an element's font, so that they are cut only where room runs out. */
export class Ruler {
  #context = document.createElement('canvas').getContext('2d')!;

  constructor(element: Element) {
    this.#context.font = `${fontSize}px ${getComputedStyle(element).fontFamily}`;
  }

  width(text: string): number {
    // The chart's digits are tabular, which a canvas cannot be told.
    return this.#context.measureText(shorten(text, maxLength).replace(/\d/g, '0')).width;
  }

  widest(texts: string[]): number {
    return texts.reduce((most, text) => Math.max(most, this.width(text)), 0);
  }

  /** The text on one line, with an ellipsis if it is wider than `room`. */
  fit(text: string, room: number): string {
    const line = shorten(text.replace(/\s+/g, ' '), maxLength);
    let length = line.length;
    while (length > 2 && this.width(shorten(line, length)) > room) length--;
    return shorten(line, length);
  }

  /** The text on at most `count` lines that each fit. */
  fitLines(text: string, room: number, count: number): string[] {
    const lines = this.wrap(text, room);
    const last = lines.slice(count - 1).join(' ');
    return [...lines.slice(0, count - 1), ...(last ? [last] : [])].map((line) =>
      this.fit(line, room),
    );
  }

  /** The text broken at its spaces. A long word stays whole, so a line may exceed `room`. */
  wrap(text: string, room: number): string[] {
    const [first, ...words] = shorten(text, maxLength).split(/\s+/);
    const lines = [first];
    for (const word of words) {
      const longer = `${lines.at(-1)} ${word}`;
      if (this.width(longer) <= room) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  }
}
