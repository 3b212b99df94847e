import type { Element, ElementContent } from 'hast';
import { textOf, visitElements } from '../base/tree.js';

/** A cell that spans rows and covers more slots than this counts in all later rows. */
const smallCell = 20;

/** HTML takes no greater one. */
const widestSpan = 1000;

const toSpan = (value: unknown) => parseInt(value as string, 10);

/** Whether a table may be wider than `most` columns. A browser's work is columns times rows. */
export function isTooWide(table: Element, most: number): boolean {
  let lasting = 0;
  let width = 0;
  // It counts as one, since people write `colspan="999"` for the whole row.
  let widest = 1;
  const isOver = () => width - widest >= most;

  // The columns that small cells take at each distance below their row: from this row, and from any.
  let taken: number[] = [];
  const mostTaken: number[] = [];
  function take(columns: number, rows: number): void {
    for (let below = 1; below < rows; below++) {
      const before = mostTaken[below] ?? 0;
      taken[below] = (taken[below] ?? 0) + columns;
      mostTaken[below] = Math.max(before, taken[below]);
      lasting += mostTaken[below] - before;
    }
  }

  visitElements(table, ({ tagName, properties }) => {
    if (isOver()) return false;
    if (tagName === 'tr') [width, widest, taken] = [lasting, 1, []];
    if (!/^(t[dh]|col|colgroup)$/.test(tagName)) return;

    const span = toSpan(tagName[0] === 't' ? properties.colSpan : properties.span);
    const columns = Math.min(widestSpan, span > 1 ? span : 1);
    const rows = toSpan(properties.rowSpan);
    // A span of 0 reaches to the last row. So may any other, if the rows between are hidden.
    if (rows === 0 || (rows > 1 && rows * columns > smallCell)) lasting += columns;
    else take(columns, rows);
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
