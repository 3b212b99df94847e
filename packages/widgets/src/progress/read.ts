import type { FenceArg } from 'sveltedown';
import { choiceSetting, textSetting, wholeLines, type Meta } from '../shared/fence.js';
import { seriesColor } from '../shared/palette.js';
import { checkLimit, Problem, quote, Undecided } from '../shared/problem.js';
import { readNumber, type Decimal } from '../table/numbers.js';

export interface Meter {
  label: string;
  /** The value as it was written. */
  text: string;
  /** It may be over 100. */
  percent: number;
  /** Shares of the track, from 0 to 1. */
  parts: { start: number; size: number; color: string }[];
}

const maxLines = 200;
const maxLineLength = 500;

const colors = new Map([
  ['red', 'var(--sveltedown-caution, #e5484d)'],
  ['amber', 'var(--sveltedown-warning, #e59a13)'],
  ['green', 'var(--sveltedown-tip, #22a55b)'],
  ['blue', 'var(--sveltedown-note, #3b7cf5)'],
  ['grey', '#7c8798'],
]);

function readThresholds(meta: Meta) {
  const words = textSetting(meta, 'thresholds')?.split(/[\s,]+/) ?? [];
  const thresholds = words.filter(Boolean).map((word) => {
    const [, from, name = ''] = /^(\d+(?:\.\d+)?)%?:(\w+)$/.exec(word) ?? [];
    const color = colors.get(name.toLowerCase());
    if (color) return { from: Number(from), color };
    const names = [...colors.keys()].join(', ');
    throw new Problem(`The threshold ${quote(word)} is not like 80:red, with one of ${names}.`);
  });
  return thresholds.sort((a, b) => a.from - b.from);
}

/** `18 passed` or `40%`: a number, perhaps a percent sign, and perhaps a name. */
function readAmount(text: string, decimals: Decimal[]) {
  const [, digits = '', sign, name] =
    /^(\p{Sc}?[\d.,](?:[\d.,'’]|\s(?=\d))*)\s*(%?)\s*(.*)$/u.exec(text.trim()) ?? [];
  const value = decimals.map((mark) => readNumber(digits, mark)).find((n) => n !== undefined);
  return value === undefined ? undefined : { value, isPercent: Boolean(sign), name };
}

function readLine(line: string, decimals: Decimal[]) {
  const [, label, text] = /^(?:[-*]\s+)?(.+):\s*(\S.*)$/.exec(line) ?? [];
  if (!text) return undefined;
  const [sum, ...totals] = text.split(/(?:\/|\bof\b)(?=\s*\p{Sc}?\d)/u);
  const amounts = sum.split('+').map((part) => readAmount(part, decimals));
  const total = totals.length === 1 ? readAmount(totals[0], decimals)?.value : undefined;
  if (!amounts.every((amount) => amount !== undefined)) return undefined;

  const percentages = amounts.filter(({ isPercent }) => isPercent).length;
  const whole = percentages === amounts.length ? 100 : percentages ? undefined : total;
  if (whole === undefined) return undefined;
  const parts = amounts.map(({ name, value }) => ({
    name,
    percent: whole && (value * 100) / whole,
  }));
  return { label: label.trim(), text, parts };
}

export function readProgress({ code, open, meta }: FenceArg) {
  const style = choiceSetting(meta, 'style', ['bar', 'radial', 'semicircle']) ?? 'bar';
  const decimal = choiceSetting(meta, 'decimal', ['point', 'comma']);
  const thresholds = readThresholds(meta);
  const series: string[] = [];
  const meters: Meter[] = [];

  function colorOf(name: string, index: number): string {
    if (!name) return seriesColor(index);
    return seriesColor(series.includes(name) ? series.indexOf(name) : series.push(name) - 1);
  }

  for (const [index, source] of wholeLines(code, open).split('\n').entries()) {
    const line = source.trim();
    if (!line) continue;
    checkLimit(meters.length + 1, maxLines, 'lines');
    checkLimit(line.length, maxLineLength, `characters on line ${index + 1}`);
    const read = readLine(line, decimal ? [decimal] : ['point', 'comma']);
    if (!read) {
      const expected = 'is not like "Upload: 40%" or "Tests: 18/24"';
      throw new Problem(`Line ${index + 1}, ${quote(line)}, ${expected}.`);
    }

    const percent = read.parts.reduce((sum, part) => sum + part.percent, 0);
    const plain = thresholds.findLast(({ from }) => percent >= from)?.color ?? '';
    let end = 0;
    const parts = read.parts.map((part, at) => {
      const size = part.percent / Math.max(100, percent);
      const color = read.parts.length > 1 ? colorOf(part.name, at) : plain;
      end += size;
      return { start: end - size, size, color };
    });
    meters.push({ label: read.label, text: read.text, percent, parts });
  }
  if (meters.length === 0) throw new Undecided('There are no lines, such as "Upload: 40%".');
  // A plain bar must not look like a series in the legend.
  for (const { parts } of meters) parts[0].color ||= seriesColor(series.length);
  return { style, meters, series };
}
