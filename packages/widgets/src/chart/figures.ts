// The body's texts reach Plot only as labels. Given one as a channel, Plot could take it for a
// colour, and `url(…)` is one.

import * as Plot from '@observablehq/plot';
import { scaleLinear, scaleUtc } from 'd3-scale';
import { seriesColor } from '../shared/palette.js';
import { shorten } from '../shared/problem.js';
import type { Range } from '../shared/zoom.svelte.js';
import { categoryLabels, formatNumber, measuredX, type Layout } from './axes.js';
import type { ChartData, ChartType, Series } from './data.js';
import {
  categoriesIn,
  clipLine,
  rowsOf,
  sampleCategories,
  sampleDots,
  sampleLine,
} from './sample.js';

export interface View {
  data: ChartData;
  /** The series that the reader has not hidden. */
  series: Series[];
  range: Range;
  /** About the width of the area inside the axes. */
  width: number;
  countLabel: string;
}

export interface Figure {
  marks: Plot.Markish[];
  x: Layout;
  /** Values that the y axis must reach, or its categories. */
  y: { values: number[]; whole?: boolean } | { codes: number[] };
  yLabel: string;
  downsampled: boolean;
}

const maxDots = 4000;
const maxBars = 240;
const maxBarWidth = 72;
const barGap = 0.25;
const maxCells = { across: 80, down: 40 };

const colorOf = ({ data }: View, series: Series) => seriesColor(data.series.indexOf(series));
const cell = (name: string, text: string) => `${shorten(name, 24)}: ${shorten(text, 40)}`;
const steps = (first: number, end: number, by = 1) =>
  Array.from({ length: Math.ceil((end - first) / by) }, (_, at) => first + at * by);

function yLabel({ data }: View): string {
  return data.codes || data.series.length === 1 ? data.series[0].y.name : '';
}

function pointsOf(view: View, series: Series, rows: number[]) {
  const { x } = view.data;
  const { y, name, code } = series;
  const color = colorOf(view, series);
  const heading = code === undefined ? [] : [shorten(name, 40)];
  return rows.map((row) => {
    const lines = [x, y].map((axis) =>
      cell(axis.name, axis.text?.(row) ?? axis.names[axis.values[row]]),
    );
    return { x: x.values[row], y: y.values[row], color, title: [...heading, ...lines].join('\n') };
  });
}

const tipStyle = { title: 'title', lineHeight: 1.3, stroke: 'var(--_border)' };
const tip = (points: object[], pointer = Plot.pointer) =>
  Plot.tip(points, pointer({ x: 'x', y: 'y', ...tipStyle }));

/** A continuous x axis. Categories stand on it at whole numbers. */
function continuousX({ data: { x }, range, width }: View, inset: number): [Layout, Range] {
  if (x.kind !== 'category') return [measuredX(x, range, width, inset), range];
  const domain: Range = [range[0] - 0.5, range[1] - 0.5];
  const labels = categoryLabels(x, steps(...categoriesIn(range)), width);
  return [{ ...labels, scale: { type: 'linear', domain } }, domain];
}

function bandX({ data, width }: View, codes: number[], padding: number): Layout {
  const scale = { type: 'band', domain: codes, padding, round: false } as const;
  return { ...categoryLabels(data.x, codes, width), scale };
}

function lines(view: View): Figure {
  const { data } = view;
  const [x, range] = continuousX(view, 4);
  const curve = data.type === 'step' ? 'step-after' : 'linear';
  const slices = Math.ceil(view.width / Math.max(1, view.series.length / 2));
  const marks: Plot.Markish[] = [];
  let downsampled = false;

  const all = view.series.flatMap((series) => {
    const rows = clipLine(rowsOf(data, series), data.x.values, range);
    const kept = sampleLine(rows, data.x.values, series.y.values, range, slices);
    downsampled ||= kept.length < rows.length;
    const points = pointsOf(view, series, kept);
    const color = colorOf(view, series);
    const shape = { x: 'x', curve, clip: true } as const;
    const few = points.length * 14 < view.width;
    const inView = points.filter((point) => point.x >= range[0] && point.x <= range[1]);

    if (data.type === 'area') {
      marks.push(Plot.areaY(points, { ...shape, y1: 0, y2: 'y', fill: color, fillOpacity: 0.18 }));
    }
    marks.push(Plot.line(points, { ...shape, y: 'y', stroke: color, strokeWidth: few ? 2 : 1.5 }));
    if (few) marks.push(Plot.dot(inView, { x: 'x', y: 'y', r: 2.5, fill: color }));
    return points;
  });

  const inView = all.filter((point) => point.x >= range[0] && point.x <= range[1]);
  marks.push(tip(inView, Plot.pointerX));
  const values = [...all.map(({ y }) => y), data.type === 'area' ? 0 : NaN];
  return { marks, x, y: { values }, yLabel: yLabel(view), downsampled };
}

function scatter(view: View): Figure {
  const { data } = view;
  const [x, range] = continuousX(view, 10);
  const xs = data.x.values;
  let downsampled = false;

  const points = view.series.flatMap((series) => {
    const { values, extent } = series.y;
    const rows = rowsOf(data, series).filter(
      (row) => xs[row] >= range[0] && xs[row] <= range[1] && !Number.isNaN(values[row]),
    );
    const kept = sampleDots(rows, xs, values, [range, extent], maxDots / view.series.length);
    downsampled ||= kept.length < rows.length;
    return pointsOf(view, series, kept);
  });

  const r = points.length > 300 ? 2.5 : 4;
  const dots = Plot.dot(points, { x: 'x', y: 'y', fill: 'color', fillOpacity: 0.8, r });
  const y = { values: points.map((point) => point.y) };
  return { marks: [dots, tip(points)], x, y, yLabel: yLabel(view), downsampled };
}

/** Piles values with the same key: positive ones upwards, and negative ones downwards. */
function stacker() {
  const heights = new Map<string, number>();
  return (key: number, value: number) => {
    const pile = `${key} ${value < 0}`;
    const y1 = heights.get(pile) ?? 0;
    heights.set(pile, y1 + value);
    return { y1, y: y1 + value };
  };
}

function bars(view: View): Figure {
  const { data } = view;
  const { x } = data;
  const weights = new Float64Array(x.names.length);
  // Rows with the same category and series add up.
  const sums = view.series.map((series) => {
    const sum = new Map<number, number>();
    for (const row of rowsOf(data, series)) {
      const [code, value] = [x.values[row], series.y.values[row]];
      if (Number.isNaN(value)) continue;
      sum.set(code, (sum.get(code) ?? 0) + value);
      weights[code] += Math.abs(value);
    }
    return sum;
  });

  const [first, end] = categoriesIn(view.range);
  const codes = sampleCategories(weights, [first, end], maxBars);
  const stack = data.type === 'bar' ? stacker() : (_: number, y: number) => ({ y1: 0, y });
  const points = view.series.flatMap((series, at) =>
    codes.flatMap((code) => {
      const value = sums[at].get(code);
      if (value === undefined) return [];
      const title = `${shorten(x.names[code], 40)}\n${cell(series.name, formatNumber(value))}`;
      return { x: code, ...stack(code, value), color: colorOf(view, series), title };
    }),
  );

  const span = { x: 'x', y1: 'y1', y2: 'y' };
  const band = (view.width * (1 - barGap)) / (codes.length + barGap);
  const inset = Math.max(0, (band - maxBarWidth) / 2);
  const shapes =
    data.type === 'bar'
      ? [Plot.barY(points, { ...span, fill: 'color', rx: 2, insetLeft: inset, insetRight: inset })]
      : [
          Plot.ruleX(points, { ...span, stroke: 'color', strokeWidth: 2 }),
          Plot.dot(points, { x: 'x', y: 'y', fill: 'color', r: codes.length > 40 ? 2.5 : 5 }),
        ];
  const reach = { x: 'x', y: 'y', maxRadius: Math.max(40, view.width / codes.length) };
  return {
    marks: [...shapes, Plot.tip(points, Plot.pointerX({ ...reach, ...tipStyle }))],
    x: bandX(view, codes, barGap),
    y: { values: [0, ...points.map(({ y }) => y)] },
    yLabel: yLabel(view),
    downsampled: codes.length < end - first,
  };
}

function histogram(view: View): Figure {
  const { data, range } = view;
  const isDate = data.x.kind === 'date';
  const wanted = Math.max(5, Math.min(40, Math.ceil(Math.sqrt(data.length))));
  const scale = isDate ? scaleUtc(range, [0, 1]) : scaleLinear(range, [0, 1]);
  const ticks = scale.nice(wanted).ticks(wanted).map(Number);
  const [low, high] = scale.domain().map(Number);
  const edges = [...new Set([low, ...ticks, high])];
  const format = (edge: number) =>
    isDate ? Plot.formatIsoDate(new Date(edge)) : formatNumber(edge);
  const stack = stacker();

  const bins = view.series.flatMap((series) => {
    const counts = edges.slice(1).map(() => 0);
    for (const row of rowsOf(data, series)) {
      const value = data.x.values[row];
      if (value < low || value > high) continue;
      const above = edges.findIndex((edge) => edge > value);
      counts[(above < 0 ? counts.length : above) - 1]++;
    }
    return counts.flatMap((count, at) => {
      const [x1, x2] = [edges[at], edges[at + 1]];
      const amount = cell(data.codes ? series.name : view.countLabel, formatNumber(count));
      const title = `${format(x1)} – ${format(x2)}\n${amount}`;
      const color = colorOf(view, series);
      return count ? { x1, x2, x: (x1 + x2) / 2, ...stack(at, count), color, title } : [];
    });
  });

  const box = { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y', fill: 'color', insetLeft: 1, rx: 2 };
  return {
    marks: [Plot.rect(bins, box), tip(bins, Plot.pointerX)],
    x: measuredX(data.x, [low, high], view.width),
    y: { values: [0, ...bins.map(({ y }) => y)], whole: true },
    yLabel: view.countLabel,
    downsampled: false,
  };
}

function heatmap(view: View): Figure {
  const { x, third, series, length } = view.data;
  const { values, extent, name } = series[0].y;
  const [first, end] = categoriesIn(view.range);
  const across = Math.ceil((end - first) / maxCells.across);
  const down = Math.ceil(third!.names.length / maxCells.down);

  // Rows that fall in one cell show their mean.
  const merged = new Map<number, { x: number; y: number; sum: number; count: number }>();
  for (let row = 0; row < length; row++) {
    const [left, top] = [x.values[row], third!.values[row]];
    if (left < first || left >= end || Number.isNaN(values[row])) continue;
    const place = { x: left - ((left - first) % across), y: top - (top % down) };
    const key = place.y * end + place.x;
    const item = merged.get(key) ?? { ...place, sum: 0, count: 0 };
    item.sum += values[row];
    item.count++;
    merged.set(key, item);
  }

  const opacity = scaleLinear(extent, [0.08, 1]);
  const cells = [...merged.values()].map((item) => {
    const mean = item.sum / item.count;
    const place = shorten(`${x.names[item.x]}, ${third!.names[item.y]}`, 60);
    const title = `${place}\n${cell(name, formatNumber(mean))}`;
    return { ...item, opacity: opacity(mean), title };
  });
  const fill = { fill: seriesColor(0), fillOpacity: 'opacity', rx: across > 1 ? 0 : 3 };
  return {
    marks: [Plot.cell(cells, { x: 'x', y: 'y', ...fill }), tip(cells)],
    x: bandX(view, steps(first, end, across), 0.04),
    y: { codes: steps(0, third!.names.length, down) },
    yLabel: third!.name,
    downsampled: across > 1 || down > 1,
  };
}

export const figures: Record<
  Exclude<ChartType, 'race' | 'pie' | 'donut' | 'flow'>,
  (view: View) => Figure
> = {
  line: lines,
  area: lines,
  step: lines,
  bar: bars,
  lollipop: bars,
  scatter,
  histogram,
  heatmap,
};
