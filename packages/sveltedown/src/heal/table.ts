import type { Nodes, Parent } from 'mdast';
import type { Patience } from './patience.js';

/** A line under one like this goes on with a box that is drawn in text. */
const endsDrawing = /(?:[-=]\+|\|)\s*$/;

function cellsOf(row: string): string[] {
  return row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/);
}

/**
 * Where the header row of a table starts, if the text ends with one that has no full delimiter row.
 * `heldLine` is the line after the text.
 */
export function findHeader(text: string, nodes: Nodes[], heldLine = ''): number | undefined {
  const paragraph = nodes.find(({ type }) => type === 'paragraph')?.position;
  if (!paragraph || !/^\n?[ \t>]*$/.test(text.slice(paragraph.end.offset))) return undefined;

  const start = paragraph.start.offset!;
  const lines = text.slice(start, paragraph.end.offset).split('\n');
  const hasDelimiter = lines.length > 1 && /^[ \t>|:-]+$/.test(lines[lines.length - 1]);
  // A finished line that does not fit the header is no delimiter row, and never will be.
  if (hasDelimiter && paragraph.end.offset! < text.length) return undefined;

  const before = lines.slice(0, hasDelimiter ? -2 : -1);
  if (endsDrawing.test(before.at(-1) ?? '')) return undefined;
  const line = lines[before.length];
  const indent = /^[ \t>]*/.exec(line)![0].length;
  // Without a leading bar, only the line after it tells a header from prose.
  const isDelimited = hasDelimiter || /--|\|/.test(heldLine);
  const isHeader = line[indent] === '|' || (isDelimited && line.includes('|'));
  return isHeader
    ? start + before.reduce((sum, { length }) => sum + length + 1, 0) + indent
    : undefined;
}

/** The first cell of a header ends within this many columns. */
const widestFirstCell = 40;

/**
 * Where to hold back a paragraph's last line that may be a header with no outer bars, or just
 * `Phone | Email`: at its first bar, until the next line tells.
 */
export function findUndecidedBar(text: string, paragraph: Nodes, patience: Patience) {
  const { window } = patience;
  const end = paragraph.position!.end.offset!;
  const lineStart = text.lastIndexOf('\n', end - 1) + 1;
  const at = text.indexOf('|', lineStart);
  if (at === -1 || text[at - 1] !== ' ' || /\S/.test(text[at + 1] ?? '')) return undefined;
  if (at === text.length - 1) patience.expire();

  const { column } = window.toDocument({
    line: lineStart < window.first.offset ? window.first.line : 0,
    column: at - lineStart + 1,
    offset: at,
  });
  const isInBrackets = /[([{][^)\]}]*$/.test(text.slice(Math.max(lineStart, at - 20), at));
  const isParsed = (paragraph as Parent).children.some(
    ({ type, position }) =>
      type !== 'text' && position && position.start.offset! < at && at < position.end.offset!,
  );
  if (column > widestFirstCell || isInBrackets || isParsed) return undefined;
  return patience.mayHold(text, at) ? at : undefined;
}

/** Gives the header at `start` a whole delimiter row, with the alignments that have arrived. */
export function finishHeader(text: string, start: number, nodes: Nodes[]): string {
  const [header, arrived = ''] = text.slice(start).split('\n');
  const prefix = text.slice(text.lastIndexOf('\n', start) + 1, start).replace(/[^>\t]/g, ' ');
  const known = cellsOf(arrived.replace(/^[ \t>]*/, ''));
  // A bar inside an extension's literal, such as a formula, ends no cell.
  const paragraph = nodes.find((node) => node.type === 'paragraph');
  const literals = paragraph?.children.filter(
    (node) => 'value' in node && !/^(text|inlineCode|html)$/.test(node.type),
  );
  const isLiteral = (at: number) =>
    literals?.some(({ position }) => position!.start.offset! < at && at < position!.end.offset!);
  const row = header.replace(/\|/g, (bar, at: number) => (isLiteral(start + at) ? 'x' : bar));
  const cells = cellsOf(row).map((_, index) => /:?-+:?/.exec(known[index] ?? '')?.[0] ?? '-');
  return `${text.slice(0, start)}${header}\n${prefix}|${cells.join('|')}|`;
}
