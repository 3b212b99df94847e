/* Shiki's transformers see a whole block, so they run once it has arrived. */
import type { Element, Root } from 'hast';
import type { ShikiTransformer } from 'shiki';
import { visitElements } from '../../extension/plain.js';
import type { FenceArg } from '../../index.js';
import type { Grammar } from './grammar.js';
import type { LineReading } from './line.js';

/** In characters. The run cannot be split, so a longer block would hold up the page. */
export const maxTransformed = 50_000;

export interface Transformed {
  /** What the transformers put on the `pre`. */
  className: string;
  /** What goes in the `code`. */
  content: Root;
}

interface Block {
  lines: LineReading[];
  meta: FenceArg['meta'];
  isMarked: (line: number) => boolean;
  firstNumber?: number;
}

const classesOf = ({ properties }: Element) =>
  [properties.class ?? [], properties.className ?? []].flat().join(' ').split(' ');

/** Transformers read the info string as it was typed. */
const metaText = (meta: FenceArg['meta']) =>
  Object.entries(meta)
    .map(([key, value]) => {
      if (value === true) return key;
      return /^\d+$/.test(value) ? `${key}=${value}` : `${key}="${value}"`;
    })
    .join(' ');

function find(tree: Root | Element, tagName: string): Element {
  let found: Element | undefined;
  visitElements(tree, (element) => {
    if (element.tagName === tagName) found ??= element;
    return !found;
  });
  if (!found) throw new Error(`A transformer left no <${tagName}>.`);
  return found;
}

export function transform(
  grammar: Grammar,
  transformers: ShikiTransformer[],
  { lines, meta, isMarked, firstNumber }: Block,
): Transformed {
  const marking: ShikiTransformer = {
    line(element, number) {
      const mark = lines[number - 1]?.mark;
      if (mark) this.addClassToHast(element, mark);
      if (isMarked(number)) this.addClassToHast(element, 'highlighted');
    },
  };
  const code = lines.map((line) => line.text).join('\n');
  const pre = find(grammar.toHast(code, metaText(meta), [marking, ...transformers]), 'pre');

  // A line is a block here, so its ending moves into it.
  const children = find(pre, 'code').children.filter(
    (node) => node.type !== 'text' || node.value.trim(),
  );
  const drawn = children.filter(
    (node): node is Element => node.type === 'element' && classesOf(node).includes('line'),
  );
  drawn.forEach((line, index) => {
    if (index < drawn.length - 1) line.children.push({ type: 'text', value: '\n' });
    if (firstNumber !== undefined) line.properties.dataLine = firstNumber + index;
  });
  // An app's rules for `.shiki` are written for Shiki's own markup and colours.
  const className = classesOf(pre).filter((name) => !name.startsWith('shiki'));
  return { className: className.join(' '), content: { type: 'root', children } };
}
