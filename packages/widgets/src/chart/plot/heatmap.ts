import * as Plot from '@observablehq/plot';
import { scaleLinear } from 'd3-scale';
import { seriesColor } from '../../shared/palette.js';
import type { Range } from '../../shared/zoom.svelte.js';
import { formatAmount } from '../format.js';
import { boxPath, nearest, type Stops, type View } from '../picture.js';
import { categoriesIn, steps, type Figure, type Scales } from './figure.js';

const maxCells = { across: 80, down: 40 };

/** The name of a category, or the first and last of a run. */
function runName(names: string[], first: number, length: number): string {
  const last = Math.min(first + length, names.length) - 1;
  return last > first ? `${names[first]} – ${names[last]}` : names[first];
}

export function heatmap({ data, range, labels }: View): Figure {
  const { x, third } = data as Required<typeof data>;
  const amounts = data.series[0].y;
  const [first, end] = categoriesIn(range);
  const across = Math.ceil((end - first) / maxCells.across);
  const down = Math.max(1, Math.ceil(third.names.length / maxCells.down));

  // Rows that fall in one cell show their mean.
  const merged = new Map<number, { x: number; y: number; sum: number; count: number }>();
  for (let row = 0; row < data.length; row++) {
    const [left, top, value] = [x.values[row], third.values[row], amounts.values[row]];
    if (left < first || left >= end || Number.isNaN(left + top + value)) continue;
    const place = { x: left - ((left - first) % across), y: top - (top % down) };
    const key = place.y * end + place.x;
    const cell = merged.get(key) ?? { ...place, sum: 0, count: 0 };
    cell.sum += value;
    cell.count++;
    merged.set(key, cell);
  }

  const opacity = scaleLinear(amounts.extent, [0.08, 1]);
  const cells = [...merged.values()]
    .map((cell) => ({ ...cell, opacity: opacity(cell.sum / cell.count) }))
    .sort((a, b) => a.y - b.y || a.x - b.x);

  function stopsOf(scales: Scales): Stops {
    const { band } = scales;
    const middles = cells.map((cell) => ({
      x: scales.x(cell.x) + band.x / 2,
      y: scales.y(cell.y) + band.y / 2,
    }));
    return {
      count: cells.length,
      find(pointer) {
        const cellsAway = (at: number, side: 'x' | 'y') =>
          Math.abs(middles[at][side] - pointer[side]) / band[side];
        return nearest(
          cells.length,
          (at) => Math.max(cellsAway(at, 'x'), cellsAway(at, 'y')),
          0.55,
        );
      },
      tip(stop) {
        const { sum, count, ...cell } = cells[stop];
        const span = (side: 'x' | 'y'): Range => {
          const start = scales[side](cell[side]);
          return [start, start + band[side]];
        };
        const name = count > 1 ? `${amounts.name} (${labels.mean})`.trim() : amounts.name;
        const mean = count > 1 ? Number((sum / count).toPrecision(6)) : sum;
        return {
          ...middles[stop],
          clearance: band.x / 2,
          heading: `${runName(x.names, cell.x, across)}, ${runName(third.names, cell.y, down)}`,
          lines: [{ name, value: formatAmount(amounts, mean) }],
          outline: boxPath(span('x'), span('y')),
        };
      },
    };
  }

  const fill = { fill: seriesColor(0), fillOpacity: 'opacity', rx: across > 1 ? 0 : 3 };
  return {
    marks: [Plot.cell(cells, { x: 'x', y: 'y', ...fill })],
    across: { bands: steps(first, end, across), padding: 0.04 },
    down: { title: third.name, bands: steps(0, third.names.length, down) },
    notes: across > 1 || down > 1 ? [labels.downsampled] : [],
    place: (scales) => ({ stops: stopsOf(scales) }),
  };
}
