import * as Plot from '@observablehq/plot';
import type { Axis } from '../data.js';
import { formatAmount, formatRow } from '../format.js';
import { nearest, type Point, type Stops, type View } from '../picture.js';
import { continuousDomain, shownSeries, valueAxis } from './figure.js';
import type { Figure, Scales, ShownSeries } from './figure.js';
import { rowsBetween, sortedRowsOf } from './rows.js';
import { sampleLine } from './sample.js';

interface Line extends ShownSeries {
  /** Every row, from left to right. */
  rows: Uint32Array;
  /** The points that are drawn. */
  points: RowPoint[];
}

interface RowPoint extends Point {
  row: number;
}

/** The pointer's height counts a little, so that it can pick a spike from its neighbours. */
const heightWeight = 0.05;

/** The lowest and highest value of a line at `x`, where it may have several rows or none. */
function valuesAt({ rows, y }: Line, axis: Axis, x: number): number[] {
  let [low, high] = [Infinity, -Infinity];
  for (const row of rowsBetween(rows, axis.values, [x, x])) {
    if (y.values[row] < low) low = y.values[row];
    if (y.values[row] > high) high = y.values[row];
  }
  return low > high ? [] : [...new Set([low, high])];
}

function lineStops(axis: Axis, lines: Line[], points: RowPoint[], scales: Scales): Stops {
  const places = [...new Map(points.map((point) => [point.x, point])).values()];
  places.sort((a, b) => a.x - b.x);
  return {
    count: places.length,
    find({ x, y }) {
      const at = nearest(points.length, (index) => {
        const point = points[index];
        return Math.abs(scales.x(point.x) - x) + Math.abs(scales.y(point.y) - y) * heightWeight;
      });
      return at === undefined ? at : places.findIndex((place) => place.x === points[at].x);
    },
    tip(stop) {
      const place = places[stop];
      const x = scales.x(place.x);
      const present = lines
        .map((line) => ({ ...line, values: valuesAt(line, axis, place.x) }))
        .filter(({ values }) => values.length > 0);
      const dots = present.flatMap(({ color, values }) =>
        values.map((value) => ({ x, y: scales.y(value), color })),
      );
      return {
        x,
        y: dots.reduce((sum, { y }) => sum + y, 0) / dots.length,
        heading: formatRow(axis, place.row),
        lines: present.map(({ name, color, y, values }) => {
          return { name, color, value: values.map((value) => formatAmount(y, value)).join(' – ') };
        }),
        outline: `M${x},${scales.area.y[0]}V${scales.area.y[1]}`,
        dots,
      };
    },
  };
}

export function lines(view: View): Figure {
  const { data } = view;
  const xs = data.x.values;
  const domain = continuousDomain(view);
  const series = shownSeries(view);
  const slices = Math.ceil(view.width / Math.max(1, series.length / 2));
  let isSampled = false;

  const all = series.map((item): Line => {
    const rows = sortedRowsOf(data, item);
    // One more row on each side takes the line to the edges.
    const near = rowsBetween(rows, xs, domain, 1);
    const kept = sampleLine(near, xs, item.y.values, domain, slices);
    isSampled ||= kept.length < near.length;
    const points = kept.map((row) => ({ row, x: xs[row], y: item.y.values[row] }));
    return { ...item, rows, points };
  });

  const isInView = ({ x, y }: Point) => x >= domain[0] && x <= domain[1] && !Number.isNaN(y);
  const marks = all.map(({ points, color }) => {
    const shape = { x: 'x', curve: data.type === 'step' ? 'step-after' : 'linear' } as const;
    const areFew = points.length * 16 < view.width;
    const isGap = (at: number) => Number.isNaN(points[at]?.y ?? NaN);
    // A point between two gaps has no line to show it.
    const dots = points.filter((_, at) => areFew || (isGap(at - 1) && isGap(at + 1)));
    const fill = { y1: 0, y2: 'y', fill: color, fillOpacity: 0.18 };
    const stroke = { y: 'y', stroke: color, strokeWidth: areFew ? 2 : isSampled ? 1 : 1.5 };
    return [
      data.type === 'area' ? Plot.areaY(points, { ...shape, ...fill, clip: true }) : null,
      Plot.line(points, { ...shape, ...stroke, clip: true }),
      Plot.dot(dots.filter(isInView), { x: 'x', y: 'y', r: areFew ? 2.5 : 1.5, fill: color }),
    ];
  });

  const points = all.flatMap((line) => line.points);
  const reach = [...points.map(({ y }) => y), data.type === 'area' ? 0 : NaN];
  return {
    marks,
    across: { domain, inset: 4 },
    down: { ...valueAxis(view, series), reach },
    notes: isSampled ? [view.labels.downsampled] : [],
    place: (scales) => ({ stops: lineStops(data.x, all, points.filter(isInView), scales) }),
  };
}
