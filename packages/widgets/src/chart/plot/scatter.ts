import * as Plot from '@observablehq/plot';
import type { ChartData } from '../data.js';
import { formatAmount, formatRow } from '../format.js';
import { nearest, type Stops, type TipLine, type View } from '../picture.js';
import { paintDots } from './canvas.js';
import { findDots, largestRadius, type Dots } from './dots.js';
import { continuousDomain, hasSeveral, shownSeries, steps, valueAxis } from './figure.js';
import type { Figure, Scales, ShownSeries } from './figure.js';

const maxSvgDots = 2000;
const pointerReach = 40;

/** What a row is called in a column of text that the chart has no other use for. */
function rowName({ source, length, x, series }: ChartData, row: number, owner: ShownSeries) {
  if (source.length !== length) return '';
  const used = [x.name, ...series.map(({ y }) => y.name)];
  const free = source.columns.filter(({ name, numeric }) => !numeric && !used.includes(name));
  return free.map((column) => column.text(row)).find((text) => text !== owner.name) ?? '';
}

/** The first dot of each series that lies just where this one does. */
function dotsSharing({ count, xs, ys, owners }: Dots, dot: number): number[] {
  const byOwner = new Map([[owners[dot], dot]]);
  for (let other = 0; other < count; other++) {
    if (xs[other] !== xs[dot] || ys[other] !== ys[dot] || byOwner.has(owners[other])) continue;
    byOwner.set(owners[other], other);
  }
  return [...byOwner.values()].sort((a, b) => a - b);
}

function dotStops(data: ChartData, series: ShownSeries[], dots: Dots, scales: Scales): Stops {
  const { count, xs, ys, rows, owners } = dots;
  // The arrow keys go from left to right, unless there are too many dots to sort.
  const order = count <= maxSvgDots ? steps(0, count).sort((a, b) => xs[a] - xs[b]) : undefined;
  const dotAt = (stop: number) => order?.[stop] ?? stop;

  /** A dot's values, under the name of its series if there are several. */
  function linesOf(dot: number): TipLine[] {
    const { name, color, y } = series[owners[dot]];
    const size = data.size?.values[rows[dot]] ?? NaN;
    const lines: TipLine[] = [
      { name: data.x.name, value: formatRow(data.x, rows[dot]) },
      { name: y.name, value: formatAmount(y, ys[dot]) },
    ];
    if (data.size && !Number.isNaN(size)) {
      lines.push({ name: data.size.name, value: formatAmount(data.size, size) });
    }
    return hasSeveral(data) ? [{ name, color, value: '' }, ...lines] : lines;
  }

  return {
    count,
    find(pointer) {
      // Inside a bubble, its radius decides, so that a small one on a large one can be picked.
      const distance = (stop: number) => {
        const dot = dotAt(stop);
        const across = scales.x(xs[dot]) - pointer.x;
        const down = scales.y(ys[dot]) - pointer.y;
        const away = Math.sqrt(across * across + down * down);
        if (!data.size) return away;
        const radius = dots.radius(dot);
        return away > radius ? away - radius : -1 / (radius + away / 100);
      };
      return nearest(count, distance, pointerReach);
    },
    tip(stop) {
      const dot = dotAt(stop);
      const [x, y, radius] = [scales.x(xs[dot]), scales.y(ys[dot]), dots.radius(dot) + 2];
      return {
        x,
        y,
        clearance: radius,
        heading: rowName(data, rows[dot], series[owners[dot]]),
        lines: dotsSharing(dots, dot).flatMap(linesOf),
        outline: `M${x - radius},${y}a${radius},${radius} 0 1 0 0,-0.01Z`,
      };
    },
  };
}

function dotMark(dots: Dots, series: ShownSeries[], areBubbles: boolean) {
  const shapes = steps(0, dots.count).map((dot) => ({
    x: dots.xs[dot],
    y: dots.ys[dot],
    r: dots.radius(dot),
    color: series[dots.owners[dot]].color,
  }));
  const look = areBubbles ? { fillOpacity: 0.55, stroke: 'color', strokeWidth: 1 } : {};
  return Plot.dot(shapes, { x: 'x', y: 'y', r: 'r', fill: 'color', fillOpacity: 0.8, ...look });
}

export function scatter(view: View): Figure {
  const { data, width } = view;
  const domain = continuousDomain(view);
  const series = shownSeries(view);
  const dots = findDots(data, series, domain, width);
  const needsCanvas = dots.count > maxSvgDots;
  const inset = data.size ? largestRadius(width) : 0;
  const colors = series.map(({ color }) => color);

  return {
    marks: needsCanvas ? [] : [dotMark(dots, series, Boolean(data.size))],
    across: { domain, inset: Math.max(10, inset) },
    down: { ...valueAxis(view, series), reach: dots.reach, inset },
    place: (scales) => ({
      stops: dotStops(data, series, dots, scales),
      paint: needsCanvas ? (host) => paintDots(host, dots, scales, colors) : undefined,
    }),
  };
}
