// Lays out the items of <Progress> along their tracks.

import { seriesColor } from '../shared/palette.js';
import { Problem, quote } from '../shared/problem.js';
import { colorNames, shapes, type ProgressItem, type ProgressProps } from './options.js';

export interface Meter {
  label: string;
  text: string;
  /** Rounded. It may be over 100. */
  percent: number;
  /** Shares of the track, from 0 to 1. */
  parts: { start: number; size: number; color: string }[];
}

export interface Layout {
  type: (typeof shapes)[number];
  meters: Meter[];
  /** The names in the legend. */
  series: string[];
}

const colors = {
  red: 'var(--sveltedown-caution, #e5484d)',
  amber: 'var(--sveltedown-warning, #e59a13)',
  green: 'var(--sveltedown-tip, #22a55b)',
  blue: 'var(--sveltedown-note, #3b7cf5)',
  grey: '#7c8798',
};

/** Unfinished work never reads as 100%. */
const round = (percent: number) => Math.min(Math.round(percent), percent < 100 ? 99 : Infinity);

/** In one language, so that the server and the browser write the same. */
const format = (value: number) => value.toLocaleString('en');

function checkChoice(name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new Problem(`The ${name} ${quote(String(value))} is not one of ${choices.join(', ')}.`);
}

function checkAmount(label: string, name: string, value: unknown): void {
  if (typeof value === 'number' && Number.isFinite(value) && value >= 0) return;
  const given = typeof value === 'string' ? quote(value) : String(value);
  throw new Problem(`The ${name} of ${quote(label)} must be a number, 0 or more, but is ${given}.`);
}

function measure(item: ProgressItem, index: number) {
  if (typeof item?.label !== 'string') {
    throw new Problem(`Item ${index + 1} is not like { label: 'Upload', value: 40 }.`);
  }
  const { label, value } = item;
  const max = item.max ?? undefined;
  const parts = Array.isArray(value) ? value : [{ name: '', value }];
  for (const part of parts) checkAmount(label, 'value', part?.value);
  if (max !== undefined) checkAmount(label, 'max', max);

  const percentOf = (amount: number) => (max === undefined ? amount : max && (amount * 100) / max);
  // Tenths that add up to a whole must not fall short of it.
  const sum = Number(parts.reduce((total, part) => total + part.value, 0).toPrecision(14));
  const amounts = parts.map((part) => {
    const amount = max === undefined ? `${round(part.value)}%` : format(part.value);
    return part.name ? `${amount} ${part.name}` : amount;
  });
  const text = (amounts.join(' + ') || '0') + (max === undefined ? '' : ` / ${format(max)}`);
  return {
    label,
    text: item.text ?? text,
    percent: Number(percentOf(sum).toPrecision(14)),
    parts: parts.map((part) => ({ name: part.name, percent: percentOf(part.value) })),
    isStacked: Array.isArray(value),
  };
}

export function layOut({ data, type = 'bar', thresholds = {} }: ProgressProps): Layout {
  checkChoice('type', type, shapes);
  const steps = Object.entries(thresholds).sort(([a], [b]) => Number(a) - Number(b));
  for (const [, name] of steps) checkChoice('colour', name, colorNames);
  const items = [data ?? []].flat().map(measure);
  const names = items.flatMap(({ parts }) => parts.map(({ name }) => name));
  const series = [...new Set(names.filter(Boolean))];

  const meters = items.map(({ label, text, percent, parts, isStacked }) => {
    const reached = steps.findLast(([from]) => percent >= Number(from))?.[1];
    // A plain bar must not look like a series in the legend.
    const plain = reached ? colors[reached] : seriesColor(series.length);
    let end = 0;
    const laidOut = parts.map((part, at) => {
      const size = part.percent / Math.max(100, percent);
      const stacked = seriesColor(part.name ? series.indexOf(part.name) : series.length + at);
      end += size;
      return { start: end - size, size, color: isStacked ? stacked : plain };
    });
    return { label, text, percent: round(percent), parts: laidOut };
  });
  return { type, meters, series };
}
