import * as Plot from '@observablehq/plot';
import type { Range } from '../../shared/zoom.svelte.js';
import type { Axis } from '../data.js';
import { numberTicks } from '../format.js';
import { grainOf, grainSpans, holdsYears } from '../grain.js';
import type { View } from '../picture.js';
import type { Ruler } from '../ruler.js';
import { categoriesIn, steps, type Across } from './figure.js';

interface Ticks {
  options: Plot.AxisXOptions;
  /** The room that the labels take under the axis. */
  height: number;
  /** The room that they need to the left of it. */
  overhang?: number;
}

const lineHeight = 14;
const maxLines = 4;
/** Turned labels may be this long, and stand this close. */
const turned = { length: 220, step: 20 };

function dateTicks(axis: Axis, [from, to]: Range, width: number): Ticks {
  const count = Math.max(2, Math.floor(width / 80));
  const grain = grainOf(axis);
  const isCoarse = grain !== 'any' && grain !== 'whole' && to - from <= count * grainSpans[grain];
  return { options: { ticks: isCoarse ? grain : count }, height: 2 * lineHeight };
}

function measuredTicks(axis: Axis, domain: Range, width: number, ruler: Ruler): Ticks {
  for (let count = Math.max(2, Math.floor(width / 80)); ; count--) {
    const { ticks, tickFormat } = numberTicks(domain, count, grainOf(axis) === 'whole', axis.unit);
    const format = holdsYears(axis) ? String : tickFormat;
    const haveRoom = (ruler.widest(ticks.map(format)) + 8) * (ticks.length - 1) <= width;
    if (haveRoom || count === 1)
      return { options: { ticks, tickFormat: format }, height: lineHeight };
  }
}

/** Labels side by side if they fit, wrapped if that helps, and otherwise thinned or turned. */
function categoryTicks({ names }: Axis, codes: number[], width: number, ruler: Ruler): Ticks {
  const nameOf = (code: number) => names[code] ?? '';
  const thin = (most: number) => {
    const every = Math.ceil(codes.length / Math.max(1, Math.floor(most)));
    return codes.filter((_, at) => at % every === 0);
  };
  const step = width / codes.length;

  if (step > turned.step) {
    const wrap = (code: number) => ruler.wrap(nameOf(code), step - 6);
    const wrapped = codes.map(wrap);
    const lines = Math.max(...wrapped.map(({ length }) => length));
    if (lines <= maxLines && ruler.widest(wrapped.flat()) <= step - 4) {
      const tickFormat = (code: number) => wrap(code).join('\n');
      return {
        options: { ticks: codes, tickFormat, lineHeight: 1.15 },
        height: lines * lineHeight,
      };
    }
  }

  const ticks = thin(width / turned.step);
  const widest = ruler.widest(ticks.map(nameOf));
  if (widest < 36 && ticks.length < codes.length) {
    const tickFormat = (code: number) => ruler.fit(nameOf(code), widest + 8);
    return { options: { ticks: thin(width / (widest + 12)), tickFormat }, height: lineHeight };
  }

  // A turned label reaches down and to the left, where the first ones have the least room.
  const placeOf = (code: number) => (codes.indexOf(code) + 0.5) * step;
  const roomOf = (code: number) =>
    Math.min(turned.length, (placeOf(code) + width / 3) * Math.SQRT2);
  const tickFormat = (code: number) => ruler.fit(nameOf(code), roomOf(code));
  const reaches = ticks.map((code) => ruler.width(tickFormat(code)) / Math.SQRT2);
  return {
    options: { ticks, tickFormat, tickRotate: -45 },
    height: Math.max(...reaches) + lineHeight,
    overhang: Math.max(...ticks.map((code, at) => reaches[at] - placeOf(code))) + 8,
  };
}

function ticksOf({ data: { x }, range, ruler }: View, across: Across, width: number): Ticks {
  if ('bands' in across) return categoryTicks(x, across.bands, width, ruler);
  if (x.kind === 'category') return categoryTicks(x, steps(...categoriesIn(range)), width, ruler);
  if (x.kind === 'date') return dateTicks(x, across.domain, width);
  return measuredTicks(x, across.domain, width, ruler);
}

/** Lays out an x axis that is `width` pixels long. */
export function xAxis(view: View, across: Across, width: number) {
  const { kind, name } = view.data.x;
  const { options, height, overhang = 0 } = ticksOf(view, across, width);
  const marginBottom = Math.round(height + (name ? 30 : 12));
  const scale: Plot.ScaleOptions =
    'bands' in across
      ? { type: 'band', domain: across.bands, padding: across.padding, round: false }
      : { type: kind === 'date' ? 'utc' : 'linear', ...across };
  const mark = Plot.axisX({
    tickSize: 0,
    tickPadding: 8,
    label: view.ruler.fit(name, width) || null,
    labelAnchor: 'center',
    labelArrow: 'none',
    labelOffset: marginBottom - 3,
    ...options,
  });
  return { scale, mark, marginBottom, overhang };
}
