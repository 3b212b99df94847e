/** A measured number. `samples` holds each pass that it is the median of. */
export interface Figure {
  value: number;
  unit: 'ms' | 'MB' | 'kB' | '%' | '×';
  samples?: number[];
}

/** Text stands where there is no figure, and says why. */
export type Cell = Figure | string;
export type Row = Record<string, Cell>;

export interface Table {
  title: string;
  note?: string;
  rows: Row[];
}

export const none = '–';

export function figure(value: number, unit: Figure['unit']): Figure {
  return { value, unit };
}

export function median(samples: number[], unit: Figure['unit'] = 'ms'): Figure {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return { value: (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2, unit, samples };
}

/** The least of `samples` that `percent` of them do not exceed. */
export function percentile(samples: number[], percent: number): Figure {
  const sorted = samples.toSorted((a, b) => a - b);
  return figure(sorted[Math.ceil((percent * sorted.length) / 100) - 1], 'ms');
}

export function isFigure(cell: Cell | undefined): cell is Figure {
  return typeof cell === 'object';
}

export function ratio(part: Cell | undefined, whole: Cell | undefined): Cell {
  return isFigure(part) && isFigure(whole) ? figure(part.value / whole.value, '×') : none;
}

/** The columns that say whether `cell` is within `bound`. */
export function verdict(cell: Cell, bound: number | undefined): Row {
  if (bound === undefined) return { Target: none, Met: none };
  return {
    Target: `≤ ${bound}`,
    Met: isFigure(cell) ? (cell.value <= bound ? 'yes' : 'NO') : none,
  };
}

const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export function formatCell(cell: Cell = none): string {
  if (!isFigure(cell)) return cell.replaceAll('|', '\\|');
  const space = cell.unit === '%' || cell.unit === '×' ? '' : ' ';
  return threeDigits.format(cell.value) + space + cell.unit;
}

export function formatTable({ title, note, rows }: Table): string {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const body = rows.map((row) => columns.map((column) => formatCell(row[column])));
  const widths = columns.map((column, index) =>
    Math.max(3, column.length, ...body.map((cells) => cells[index].length)),
  );
  const lines = [columns, widths.map((width) => '-'.repeat(width)), ...body].map(
    (cells) => `| ${cells.map((cell, index) => cell.padEnd(widths[index])).join(' | ')} |`,
  );
  return `${[`## ${title}`, note, lines.join('\n')].filter(Boolean).join('\n\n')}\n`;
}
