import * as Plot from '@observablehq/plot';
import { scaleLinear, scaleUtc } from 'd3-scale';
import type { Range } from '../../shared/zoom.svelte.js';
import { formatNumber, formatPlace } from '../format.js';
import { grainOf, grainSpans } from '../grain.js';
import type { View } from '../picture.js';
import { shownSeries, steps, type Figure } from './figure.js';
import { firstThat, rowsOf } from './rows.js';
import { pileStops, stack } from './stack.js';

const usualBinCount = ({ data }: View) =>
  Math.max(5, Math.min(40, Math.ceil(Math.sqrt(data.length))));

/** Edges half way between whole numbers, if there are few enough for each to have a bin. */
function singleEdges(view: View): number[] | undefined {
  const [first, last] = [Math.ceil(view.range[0]), Math.floor(view.range[1])];
  if (grainOf(view.data.x) !== 'whole' || last - first > usualBinCount(view)) return undefined;
  return steps(first, last + 2).map((number) => number - 0.5);
}

/** Round edges, no closer than the values can be. */
function roundEdges(view: View): number[] {
  const { data, range } = view;
  const grain = grainSpans[grainOf(data.x)];
  const isCoarse = range[1] - range[0] < grain * usualBinCount(view);
  // The last of a few days would otherwise share a bin with the one before it.
  const reach = isCoarse ? [range[0], range[1] + grain / 2] : range;
  const count = isCoarse ? Math.ceil((reach[1] - reach[0]) / grain) : usualBinCount(view);
  const scale = data.x.kind === 'date' ? scaleUtc(reach, [0, 1]) : scaleLinear(reach, [0, 1]);
  const ticks = scale.nice(count).ticks(count).map(Number);
  const [low, high] = scale.domain().map(Number);
  return [...new Set([low, ...ticks, high])];
}

export function histogram(view: View): Figure {
  const { data, labels } = view;
  const series = shownSeries(view);
  const singles = singleEdges(view);
  const edges = singles ?? roundEdges(view);
  const domain: Range = [edges[0], edges.at(-1)!];
  const binCount = edges.length - 1;

  const counts = series.map((item) => {
    const bins = new Uint32Array(binCount);
    for (const row of rowsOf(data, item)) {
      const value = data.x.values[row];
      if (value < domain[0] || value > domain[1]) continue;
      bins[firstThat(binCount, (at) => edges[at] > value) - 1]++;
    }
    return bins;
  });
  const piles = edges.slice(1).map((x2, bin) => {
    const amounts = series.map((item, at) => ({ series: item, value: counts[at][bin] }));
    return { x1: edges[bin], x2, parts: stack(amounts.filter(({ value }) => value > 0)) };
  });
  const shapes = piles.flatMap(({ x1, x2, parts }) =>
    parts.map(({ y1, y2, series: { color } }) => ({ x1, x2, y1, y2, color })),
  );

  const box = { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', fill: 'color', insetLeft: 1, rx: 2 };
  return {
    marks: [Plot.rect(shapes, box)],
    across: { domain, inset: 0 },
    down: { title: labels.count, reach: [0, ...shapes.map(({ y2 }) => y2)], isWhole: true },
    place: (scales) => ({
      stops: pileStops(piles, scales, {
        span: ({ x1, x2 }): Range => [scales.x(x1) + 1, scales.x(x2)],
        heading: ({ x1, x2 }) =>
          (singles ? [x1 + 0.5] : [x1, x2]).map((place) => formatPlace(data.x, place)).join(' – '),
        line: ({ series: { name }, value }) => ({
          name: data.codes ? name : labels.count,
          value: formatNumber(value),
        }),
      }),
    }),
  };
}
