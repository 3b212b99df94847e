import { advance, drain } from './clock.ts';
import type { Setups } from './renderer.ts';

/** What the frames of a stream came to. */
export interface Steadiness {
  frames: number;
  /** Frames that show a character which the finished answer lacks there, or has in other elements. */
  wrong: number;
  /** Frames that show no more characters than the one before. */
  idle: number;
  /** The most characters of content that arrived while the frames added nothing. */
  held: number;
}

/** The characters that a page shows, without white space, and for each a code of its elements. */
interface Shown {
  text: string;
  kinds: string;
}

const kinds = [
  'a',
  // streamdown draws bold text as a span.
  'strong, b, [data-streamdown="strong"]',
  'em, i',
  'del, s',
  'code',
  'h1, h2, h3, h4, h5, h6',
  'li',
  'th, td',
];

function read(target: HTMLElement): Shown {
  const shown = { text: '', kinds: '' };
  function visit(node: Node, around: number): void {
    if (node instanceof Text) {
      const text = node.data.replace(/\s+/g, '');
      shown.text += text;
      shown.kinds += String.fromCharCode(around).repeat(text.length);
    } else if (node instanceof HTMLElement && !/^(style|script)$/.test(node.localName)) {
      const own = around | kindOf(node);
      for (let child = node.firstChild; child; child = child.nextSibling) visit(child, own);
    }
  }
  visit(target, 0);
  return shown;
}

/** Matching each element anew at each frame would be most of the work. */
const knownKinds = new WeakMap<Element, number>();

/** One bit for each of `kinds` that an element is. */
function kindOf(element: Element): number {
  if (!knownKinds.has(element)) {
    const bits = kinds.map((selector, index) => (element.matches(selector) ? 1 << index : 0));
    knownKinds.set(
      element,
      bits.reduce((all, bit) => all | bit),
    );
  }
  return knownKinds.get(element)!;
}

function isStartOf(finished: Shown, { text, kinds }: Shown): boolean {
  const endsInHalf = /[\uD800-\uDBFF]/.test(text.slice(-1));
  return !endsInHalf && finished.text.startsWith(text) && finished.kinds.startsWith(kinds);
}

/** The same text, with spaces for what no renderer shows: markers, and the addresses of links. */
function blankMarkup(text: string): string {
  const markup = /\]\([^)\n]*\)|^\[[^\]^]+\]: .*|[*_~`#>|=:-]/gm;
  return text.replace(markup, (match) => ' '.repeat(match.length));
}

/** Streams a text in chunks of `size`, and compares every frame with the renderer's finished page. */
export async function measureSteadiness(setups: Setups, text: string, size: number) {
  const result: Steadiness = { frames: 0, wrong: 0, idle: 0, held: 0 };

  async function show(
    setup: string,
    text: string,
    size: number,
    each: (shown: Shown, end: number) => void,
  ) {
    const target = document.body.appendChild(document.createElement('main'));
    const view = await setups[setup](target, text);
    await advance();
    for (let at = 0; at < text.length; at += size) {
      view.append(text.slice(at, at + size));
      await (setup === 'whole' ? drain() : advance());
      each(read(target), at + size);
    }
    view.destroy();
    target.remove();
    await drain();
  }

  const content = blankMarkup(text);
  // A renderer whose two modes disagree on a finished text takes nothing back by that.
  const finished: Shown[] = [];
  await show('whole', text, text.length, (shown) => finished.push(shown));
  await show('stream', `${text}\n\n`, text.length + 2, (shown) => finished.push(shown));

  let length = 0;
  let grewAt = 0;
  await show('stream', text, size, (shown, end) => {
    result.frames++;
    if (!finished.some((page) => isStartOf(page, shown))) result.wrong++;
    if (shown.text.length > length) grewAt = end;
    else result.idle++;
    length = shown.text.length;
    result.held = Math.max(result.held, content.slice(grewAt, end).replace(/\s/g, '').length);
  });
  return result;
}
