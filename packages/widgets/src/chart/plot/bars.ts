import * as Plot from '@observablehq/plot';
import type { Range } from '../../shared/zoom.svelte.js';
import { formatAmount, shareUnit } from '../format.js';
import type { View } from '../picture.js';
import { categoriesIn, shownSeries, valueAxis, type Figure } from './figure.js';
import { rowsOf } from './rows.js';
import { sampleCategories } from './sample.js';
import { pileStops, stack, type Part } from './stack.js';

const maxBars = 240;
const maxBarWidth = 72;
const padding = 0.25;

export function bars(view: View): Figure {
  const { data, labels } = view;
  const { x } = data;
  const series = shownSeries(view);
  const isStacked = data.type === 'bar';
  const weights = new Float64Array(x.names.length);
  // Rows with the same category and series add up.
  const sums = series.map((item) => {
    const sum = new Map<number, number>();
    for (const row of rowsOf(data, item)) {
      const [code, value] = [x.values[row], item.y.values[row]];
      if (Number.isNaN(value)) continue;
      sum.set(code, (sum.get(code) ?? 0) + value);
      weights[code] += Math.abs(value);
    }
    return sum;
  });

  const [first, end] = categoriesIn(view.range);
  const bands = sampleCategories(weights, [first, end], maxBars);
  const piles = bands.map((code) => {
    const amounts = series.flatMap((item, at) => {
      const value = sums[at].get(code);
      return value === undefined ? [] : { series: item, value };
    });
    return { code, parts: isStacked ? stack(amounts) : amounts.flatMap((one) => stack([one])) };
  });
  const shapes = piles.flatMap(({ code, parts }) =>
    parts.map(({ y1, y2, series: { color } }) => ({ x: code, y1, y2, color })),
  );

  const span = { x: 'x', y1: 'y1', y2: 'y2' };
  const radius = bands.length > 40 ? 2.5 : 5;
  const inset = Math.max(
    0,
    ((view.width * (1 - padding)) / (bands.length + padding) - maxBarWidth) / 2,
  );
  const marks = isStacked
    ? [Plot.barY(shapes, { ...span, fill: 'color', rx: 2, insetLeft: inset, insetRight: inset })]
    : [
        Plot.ruleX(shapes, { ...span, stroke: 'color', strokeWidth: 2 }),
        Plot.dot(shapes, { x: 'x', y: 'y2', fill: 'color', r: radius }),
      ];

  function total({ parts }: { parts: Part[] }) {
    if (!isStacked || parts.length < 2 || !shareUnit(series)) return [];
    const sum = parts.reduce((before, { value }) => before + value, 0);
    return [{ name: labels.total, value: formatAmount(series[0].y, sum) }];
  }

  return {
    marks,
    across: { bands, padding },
    down: { ...valueAxis(view, series), reach: [0, ...shapes.map(({ y2 }) => y2)] },
    notes: bands.length < end - first ? [labels.downsampled] : [],
    place: (scales) => ({
      stops: pileStops(piles, scales, {
        span: ({ code }): Range => [scales.x(code) + inset, scales.x(code) + scales.band.x - inset],
        areDots: !isStacked,
        heading: ({ code }) => x.names[code],
        line: ({ series: { name, y }, value }) => ({ name, value: formatAmount(y, value) }),
        footer: total,
      }),
    }),
  };
}
