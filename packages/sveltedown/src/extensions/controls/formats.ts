import type { Element } from 'hast';
import type { AlignType, Table } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { contentOf, gridOf, plainTextOf } from './cells.js';
import { atAnyStart, atStart, defuse } from './defuse.js';

function markdown(table: Element): string {
  const grid = gridOf(table);
  if (grid.length === 0) return '';
  const tree: Table = {
    type: 'table',
    align: grid[0].map((cell) => cell?.properties.align as AlignType),
    children: grid.map((row) => ({
      type: 'tableRow',
      children: row.map((cell) => ({ type: 'tableCell', children: contentOf(cell) })),
    })),
  };
  return toMarkdown(tree, { extensions: [gfmToMarkdown({ tablePipeAlign: false })] });
}

const quote = (text: string, special: RegExp) =>
  special.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

function delimited(table: Element, between: string, end: string, field: (text: string) => string) {
  const lines = gridOf(table).map((row) =>
    row.map((cell) => field(plainTextOf(cell))).join(between),
  );
  return lines.map((line) => line + end).join('');
}

const csv = (table: Element) =>
  delimited(table, ',', '\r\n', (text) => quote(defuse(text, atAnyStart), /[",;\n]/));

const tsv = (table: Element) =>
  delimited(table, '\t', '\n', (text) =>
    quote(defuse(text.replace(/[\t\n]/g, ' '), atStart), /^"/),
  );

/** Excel reads a file as UTF-8 only if it starts with a byte-order mark. */
const mark = '\uFEFF';

export const formats = [
  { name: 'markdown', write: markdown, file: 'table.md', lead: '' },
  { name: 'csv', write: csv, file: 'table.csv', lead: mark },
  { name: 'tsv', write: tsv, file: 'table.tsv', lead: mark },
] as const;
