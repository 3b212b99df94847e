/* Writes a tree as text that says the same with no styles: lists keep their numbers, tables their cells. */
import type { Element, Nodes, Parents } from 'hast';
import { textOf } from '../base/tree.js';
import { hasClass, texOf } from './formula-text.js';
import { scriptText } from './script-text.js';

const paragraphTag = /^(p|h[1-6]|blockquote|pre|table|[dou]l|menu|hr|figure|details|section)$/;
const lineTag = /^(div|li|d[dt]|t(r|head|body|foot)|(fig)?caption|summary|article|header|footer)$/;
const unseenTag = /^(script|style|template|svg|rp)$/;

/** Joins text and blocks, with white space as a browser shows it. */
class Writer {
  text = '';
  #newlines = 0;
  #space = false;
  #endsLine = true;

  /** Asks for line endings before whatever comes next. */
  separate(newlines: number): void {
    this.#newlines = Math.max(this.#newlines, newlines);
  }

  write(text: string): void {
    if (!text) return;
    if (this.text && this.#newlines > 0) this.text += '\n'.repeat(this.#newlines);
    else if (this.#space && !this.#endsLine && text !== '\n') this.text += ' ';
    this.text += text;
    this.#newlines = 0;
    this.#space = false;
    this.#endsLine = text.endsWith('\n');
  }

  /** Writes text whose white space collapses, with `change` applied to what is between its ends. */
  writeProse(value: string, change = (words: string) => words): void {
    const text = value.replace(/[ \t\r\n]+/g, ' ');
    const words = text.replace(/^ | $/g, '');
    this.#space ||= text.startsWith(' ');
    this.write(words && change(words));
    this.#space ||= text.endsWith(' ');
  }
}

const elementsIn = (parent: Element) => parent.children.filter((node) => node.type === 'element');

const indent = (text: string, width: number) => text.replace(/\n(?=.)/g, `\n${' '.repeat(width)}`);

function listText(list: Element): string {
  const items = elementsIn(list);
  const step = list.properties.reversed ? -1 : 1;
  let next = Number(list.properties.start ?? (step < 0 ? items.length : 1));
  const lines = items.map((item) => {
    const number = Number(item.properties.value ?? next);
    next = number + step;
    const marker = list.tagName === 'ol' ? `${number}. ` : '- ';
    return marker + indent(contentText(item), marker.length);
  });
  return lines.join('\n');
}

/** Tabs between the cells, so that a spreadsheet takes them. */
function rowText(row: Element): string {
  const cells = elementsIn(row).map((cell) => {
    const spanned = Math.min(Math.max(Number(cell.properties.colSpan) || 1, 1), 1000) - 1;
    return contentText(cell).replace(/[\t\n]+/g, ' ') + '\t'.repeat(spanned);
  });
  return cells.join('\t');
}

/** The text of an element that is more, or less, than that of its children. */
function ownText(element: Element): string | undefined {
  const { tagName, properties } = element;
  if (tagName === 'pre' || hasClass(element, 'sveltedown-plain')) {
    return textOf(element).replace(/\n$/, '');
  }
  if (tagName === 'ol' || tagName === 'ul') return listText(element);
  if (tagName === 'tr') return rowText(element);
  if (tagName === 'br') return '\n';
  if (tagName === 'img') return String(properties.alt ?? '');
  if (tagName === 'input' && properties.type === 'checkbox') {
    return properties.checked ? '[x]' : '[ ]';
  }
  return texOf(element);
}

/** How to show what only the style of an inline element says. */
function markingOf(element: Element): ((words: string) => string) | undefined {
  const { tagName, properties } = element;
  if ('dataFootnoteRef' in properties) return (words) => `[${words}]`;
  if (tagName === 'sup' || tagName === 'sub') return (words) => scriptText(tagName, words);
  if (tagName === 'rt') return (words) => `(${words})`;
  if (/^(del|s|strike)$/.test(tagName)) return (words) => `~~${words}~~`;
}

/** Whether an element holds nothing for a reader of the text, as a link back from a note does. */
export function isUnseen(element: Element): boolean {
  const { tagName, properties } = element;
  return (
    unseenTag.test(tagName) ||
    Boolean(properties.hidden) ||
    'dataFootnoteBackref' in properties ||
    hasClass(element, 'sr-only')
  );
}

function newlinesAround(element: Element, parent?: Parents): number {
  if (hasClass(element, 'markdown-alert')) return 2;
  if (hasClass(element, 'sveltedown-math-display') && element.tagName === 'div') return 2;
  if (!paragraphTag.test(element.tagName)) return lineTag.test(element.tagName) ? 1 : 0;
  const isInItem = parent?.type === 'element' && /^(li|t[dh])$/.test(parent.tagName);
  return isInItem ? 1 : 2;
}

function writeNode(writer: Writer, node: Nodes, parent?: Parents): void {
  if (node.type === 'text') return writer.writeProse(node.value);
  if (node.type !== 'element' || isUnseen(node)) return;

  const newlines = newlinesAround(node, parent);
  const own = ownText(node);
  const marking = markingOf(node);
  writer.separate(newlines);
  if (own !== undefined) writer.write(own);
  else if (marking) writer.writeProse(withEdges(node), marking);
  else for (const child of node.children) writeNode(writer, child, node);
  writer.separate(newlines);
}

/** An element's text with the space at either end, which parts it from its neighbours. */
function withEdges(element: Element): string {
  const written = textOf(element);
  return /^\s?/.exec(written)![0] + contentText(element) + (/\s$/.test(written) ? ' ' : '');
}

/** What a root or an element holds, as `toText` writes it. */
export function contentText(parent: Parents): string {
  const writer = new Writer();
  for (const child of parent.children) writeNode(writer, child, parent);
  return writer.text;
}
