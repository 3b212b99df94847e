// Bars and histograms pile their series on each other.

import type { Range } from '../../shared/zoom.svelte.js';
import { boxPath, nearest, type Stops, type TipLine } from '../picture.js';
import type { Scales, ShownSeries } from './figure.js';

export interface Part {
  series: ShownSeries;
  value: number;
  /** The part reaches from `y1`, its end nearest to zero, to `y2`. */
  y1: number;
  y2: number;
}

/** Piles positive values upwards, and negative ones downwards. */
export function stack(amounts: Pick<Part, 'series' | 'value'>[]): Part[] {
  const ends = { up: 0, down: 0 };
  return amounts.map((amount) => {
    const side = amount.value < 0 ? 'down' : 'up';
    const y1 = ends[side];
    ends[side] += amount.value;
    return { ...amount, y1, y2: ends[side] };
  });
}

interface Pile {
  parts: Part[];
}

interface PileTips<Item> {
  /** Where a pile lies across, in pixels. */
  span(pile: Item): Range;
  /** Whether the parts are marked by dots at their ends, and not by a box. */
  areDots?: boolean;
  heading(pile: Item): string;
  line(part: Part): Pick<TipLine, 'name' | 'value'>;
  /** Lines after those of the parts. */
  footer?(pile: Item): TipLine[];
}

const distanceTo = (value: number, [a, b]: number[]) =>
  Math.max(0, Math.min(a, b) - value, value - Math.max(a, b));

/** A stop for each pile. Its tooltip lists every part, and marks the one under the pointer. */
export function pileStops<Item extends Pile>(
  all: Item[],
  scales: Scales,
  tips: PileTips<NoInfer<Item>>,
) {
  const piles = all.filter(({ parts }) => parts.length > 0);
  return {
    count: piles.length,
    find: ({ x }) => nearest(piles.length, (at) => distanceTo(x, tips.span(piles[at])), 40),
    tip(stop, pointer) {
      const pile = piles[stop];
      const { parts } = pile;
      const heights = parts.map(({ y1, y2 }) => [scales.y(tips.areDots ? y2 : y1), scales.y(y2)]);
      const active = pointer && nearest(parts.length, (at) => distanceTo(pointer.y, heights[at]));
      const ends = active === undefined ? heights.flat() : heights[active];
      const down: Range = [Math.min(...ends), Math.max(...ends)];
      const across = tips.span(pile);
      const lines = parts.map((part, at) => ({
        ...tips.line(part),
        color: part.series.color,
        active: parts.length > 1 && at === active,
      }));
      const x = (across[0] + across[1]) / 2;
      const dots = parts.map(({ series, y2 }) => ({ x, y: scales.y(y2), color: series.color }));
      const marker = tips.areDots
        ? { dots, outline: `M${x},${scales.area.y[0]}V${scales.area.y[1]}` }
        : { outline: boxPath(across, down), clearance: (across[1] - across[0]) / 2 };
      return {
        x,
        y: (down[0] + down[1]) / 2,
        heading: tips.heading(pile),
        lines: [...lines, ...(tips.footer?.(pile) ?? [])],
        ...marker,
      };
    },
  } satisfies Stops;
}
