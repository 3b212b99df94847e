import type { Element, ElementContent } from 'hast';
import { textOf, visitElements } from '../base/tree.js';

/** HTML takes no greater one. */
const widestSpan = 1000;

const toSpan = (value: unknown) => parseInt(value as string, 10);

/** Whether a table is wider than `most` columns. A browser's work is columns times rows. */
export function isTooWide(table: Element, most: number): boolean {
  /** The cells that reach down into the next row. */
  let reaching: { columns: number; rows: number }[] = [];
  let width = 0;
  // The widest cell of a row counts as one, since people write `colspan="999"` for the whole row.
  let widest = 1;
  const isOver = () => width - widest >= most;

  function startRow({ properties }: Element): void {
    // A row that a style hides is passed over by the cells above it.
    const isHidden = properties.hidden || /display/i.test(String(properties.style));
    if (!isHidden) for (const cell of reaching) cell.rows--;
    reaching = reaching.filter(({ rows }) => rows > 0);
    width = reaching.reduce((sum, { columns }) => sum + columns, 0);
    widest = 1;
  }

  visitElements(table, (element) => {
    const { tagName, properties } = element;
    if (isOver()) return false;
    if (/^m?tr$/.test(tagName)) startRow(element);
    if (!/^(m?td|th|col|colgroup)$/.test(tagName)) return;

    const span = toSpan(properties.colSpan ?? properties.columnspan ?? properties.span);
    const columns = span > 1 ? Math.min(widestSpan, span) : 1;
    const rows = toSpan(properties.rowSpan);
    // A span of 0 reaches to the last row.
    if (rows === 0 || rows > 1) reaching.push({ columns, rows: rows || Infinity });
    width += columns;
    widest = Math.max(widest, columns);
    return tagName === 'colgroup';
  });
  return isOver();
}

/** A table's text, with its cells and rows kept apart. */
export function tableText(node: ElementContent): string {
  if (node.type !== 'element') return textOf(node).trim();
  if (!/^t(able|head|body|foot|r)$/.test(node.tagName)) return textOf(node);
  const parts = node.children.filter((child) => child.type === 'element' || tableText(child));
  return parts.map(tableText).join(node.tagName === 'tr' ? '\t' : '\n');
}
