import type { Element, ElementContent } from 'hast';
import type { PhrasingContent } from 'mdast';
import { contentText, texOf, textOf } from '../../extension/index.js';

/** Spans add no places past this, so that a short text cannot ask for millions. */
const maxColumns = 1000;

const childrenNamed = (parent: Element, names: RegExp) =>
  parent.children.filter(
    (child): child is Element => child.type === 'element' && names.test(child.tagName),
  );

/** A table's cells by row and column. The places that a cell spans after its first are empty. */
export function gridOf(table: Element): (Element | undefined)[][] {
  return [table, ...childrenNamed(table, /^t(head|body|foot)$/)].flatMap((section) => {
    /** By column, the first row that no cell from above reaches. */
    const freeFrom: number[] = [];
    return childrenNamed(section, /^tr$/).map((row, index) => {
      const places: (Element | undefined)[] = [];
      for (const cell of childrenNamed(row, /^t[hd]$/)) {
        while (freeFrom[places.length] > index) places.push(undefined);
        const { colSpan, rowSpan = 1 } = cell.properties;
        const start = places.length;
        const end = Math.min(start + Number(colSpan), maxColumns);
        do {
          freeFrom[places.length] = index + (Number(rowSpan) === 0 ? Infinity : Number(rowSpan));
          places.push(places.length === start ? cell : undefined);
        } while (places.length < end);
      }
      return places;
    });
  });
}

const collapse = (text: string) => text.replace(/[ \t\r\n]+/g, ' ');
const lineBreak = { type: 'html', value: '<br>' } as const;
const blocks = /^(p|div|li|dt|dd|tr|pre|blockquote|h[1-6]|summary)$/;

const holdsNoteNumber = ({ children: [first] }: Element) =>
  first?.type === 'element' && 'dataFootnoteRef' in first.properties;

function toPhrasing(node: ElementContent): PhrasingContent[] {
  if (node.type === 'text') return [{ type: 'text', value: collapse(node.value) }];
  if (node.type !== 'element') return [];

  const { tagName, properties } = node;
  const tex = texOf(node);
  if (tex) return [{ type: 'html', value: collapse(tex) }];

  const children = node.children.flatMap(toPhrasing);
  const title = properties.title as string | undefined;
  switch (tagName) {
    case 'br':
      return [lineBreak];
    case 'code':
      return [{ type: 'inlineCode', value: collapse(textOf(node)) }];
    case 'strong':
    case 'b':
      return [{ type: 'strong', children }];
    case 'em':
    case 'i':
      return [{ type: 'emphasis', children }];
    case 'del':
    case 's':
    case 'strike':
      return [{ type: 'delete', children }];
    case 'sup':
    case 'sub':
      if (holdsNoteNumber(node)) return children;
      return [
        { type: 'html', value: `<${tagName}>` },
        ...children,
        { type: 'html', value: `</${tagName}>` },
      ];
    case 'img':
      return [
        { type: 'image', url: `${properties.src ?? ''}`, alt: `${properties.alt ?? ''}`, title },
      ];
    case 'a':
      // A footnote stays behind, so only its number is kept, apart from the value before it.
      if ('dataFootnoteRef' in properties) return [{ type: 'text', value: `[${textOf(node)}]` }];
      return properties.href
        ? [{ type: 'link', url: `${properties.href}`, title, children }]
        : children;
    case 'td':
    case 'th':
      return [...children, { type: 'text', value: ' ' }];
    default:
      return blocks.test(tagName) ? [...children, lineBreak] : children;
  }
}

const isBlank = (node: PhrasingContent) =>
  node === lineBreak || (node.type === 'text' && !node.value.trim());

/** What a cell holds, as far as a line of markdown can say it. */
export function contentOf(cell: Element | undefined): PhrasingContent[] {
  const all = cell?.children.flatMap(toPhrasing) ?? [];
  const content = all.filter(
    (node, index) => !(all[index - 1] === lineBreak && node.type === 'text' && isBlank(node)),
  );
  while (content.length > 0 && isBlank(content[content.length - 1])) content.pop();
  const [first, last] = [content[0], content.at(-1)];
  if (first?.type === 'text') first.value = first.value.trimStart();
  if (last?.type === 'text') last.value = last.value.trimEnd();
  return content;
}

export const plainTextOf = (cell: Element | undefined): string =>
  cell ? contentText(cell).replace(/\t/g, ' ').trim() : '';
