import type { Element } from 'hast';
import { visitElements } from '../tree.js';

/** A cell that spans rows and covers more slots than this counts in all later rows. */
const smallCell = 20;

const toSpan = (value: unknown) => parseInt(value as string, 10);

/** Whether a table may be wider than `most` columns. A browser's work is columns times rows. */
export function isTooWide(table: Element, most: number): boolean {
  let lasting = 0;
  let width = 0;

  visitElements(table, ({ tagName, properties }) => {
    if (width > most) return false;
    if (tagName === 'tr') width = lasting;
    if (!/^(t[dh]|col|colgroup)$/.test(tagName)) return;

    const columns = Math.max(1, toSpan(properties.colSpan) || 1, toSpan(properties.span) || 1);
    const rows = toSpan(properties.rowSpan);
    // A span of 0 reaches to the last row. So may any other, if the rows between are hidden.
    if (rows === 0 || (rows > 1 && rows * columns > smallCell)) lasting += columns;
    width += columns;
    return tagName === 'colgroup';
  });
  return width > most;
}
