// A figure is what one type of chart puts between two axes.
// The data's texts reach Plot only as labels. Given one as a channel, Plot could take it for a
// colour, and `url(…)` is one.

import type { Markish } from '@observablehq/plot';
import { seriesColor } from '../../shared/palette.js';
import type { Range } from '../../shared/zoom.svelte.js';
import type { ChartData, Series, Unit } from '../data.js';
import { shareUnit } from '../format.js';
import type { Picture, View } from '../picture.js';

export interface ShownSeries extends Series {
  color: string;
}

/** On a continuous axis, categories stand at whole numbers. Bands give each one a width. */
export type Across = { domain: Range; inset: number } | { bands: number[]; padding: number };

/** The values that the y axis must reach, or its categories. */
export type Down = { title: string } & (
  { reach: number[]; unit?: Unit; isWhole?: boolean; inset?: number } | { bands: number[] }
);

/** From values to pixels. A band's pixel is its start. */
export interface Scales {
  x: (value: number) => number;
  y: (value: number) => number;
  band: { x: number; y: number };
  /** The area inside the axes. */
  area: { x: Range; y: Range };
}

export interface Figure {
  marks: Markish[];
  across: Across;
  down: Down;
  notes?: string[];
  /** What can be made only once the axes are laid out. */
  place(scales: Scales): Pick<Picture, 'stops' | 'paint'>;
}

export const hasSeveral = ({ codes, series }: ChartData) => Boolean(codes) || series.length > 1;

export function shownSeries({ data, hidden }: View): ShownSeries[] {
  const all = data.series.map((series, at) => ({ ...series, color: seriesColor(at) }));
  return all.filter(({ name }) => !hidden.has(name));
}

/** The title and the unit of an axis that these series share. */
export function valueAxis({ data }: View, series: Series[]) {
  const title = data.codes || data.series.length === 1 ? data.series[0].y.name : '';
  return { title, unit: shareUnit(series) ? series[0]?.y.unit : undefined };
}

export function continuousDomain({ data, range }: View): Range {
  return data.x.kind === 'category' ? [range[0] - 0.5, range[1] - 0.5] : range;
}

/** The categories whose middle is in range, as `[first, end)`. */
export function categoriesIn([from, to]: Range): Range {
  const first = Math.round(from);
  return [first, Math.max(first + 1, Math.round(to))];
}

export const steps = (first: number, end: number, by = 1) =>
  Array.from({ length: Math.ceil((end - first) / by) }, (_, at) => first + at * by);
