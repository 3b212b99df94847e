// What each type of chart is given, and what it hands back.

import type { Labels } from '../shared/options.js';
import type { Range } from '../shared/zoom.svelte.js';
import type { ChartData } from './data.js';
import type { Ruler } from './ruler.js';

export interface View {
  data: ChartData;
  /** Names that the reader has switched off in the legend. */
  hidden: ReadonlySet<string>;
  /** The part of the x axis that is in view. */
  range: Range;
  width: number;
  labels: Labels;
  ruler: Ruler;
}

export interface Point {
  x: number;
  y: number;
}

export interface TipLine {
  name: string;
  value: string;
  color?: string;
  /** Whether this is the series under the pointer. */
  active?: boolean;
}

/** A tooltip, and the place that it stands beside. */
export interface Tip extends Point {
  heading: string;
  lines: TipLine[];
  /** How far to each side the tooltip must keep away. */
  clearance?: number;
  /** An SVG path that marks what the tooltip is about. */
  outline?: string;
  /** The point from which the outline is measured, if not the corner. */
  origin?: Point;
  dots?: (Point & { color: string })[];
}

/** The places that have a tooltip, numbered in the order in which the arrow keys visit them. */
export interface Stops {
  count: number;
  find(pointer: Point): number | undefined;
  tip(stop: number, pointer?: Point): Tip;
}

export interface Picture {
  svg: Element;
  stops: Stops;
  /** Where the x axis lies, in a chart that zooms. */
  pixels?: Range;
  notes?: string[];
  /** Draws what is too much for SVG, once the picture is in `host`. */
  paint?: (host: HTMLElement) => void;
}

/** The index with the least distance, if any is within reach. */
export function nearest(count: number, distance: (at: number) => number, reach = Infinity) {
  let best: number | undefined;
  for (let at = 0; at < count; at++) {
    const next = distance(at);
    if (next >= reach) continue;
    reach = next;
    best = at;
  }
  return best;
}

export const boxPath = ([left, right]: Range, [top, bottom]: Range) =>
  `M${left},${top}H${right}V${bottom}H${left}Z`;
