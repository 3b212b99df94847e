import * as Plot from '@observablehq/plot';
import type { Range } from '../../shared/zoom.svelte.js';
import { shareUnit } from '../format.js';
import type { Picture, View } from '../picture.js';
import { fontSize } from '../ruler.js';
import { shownSeries, type Figure, type Scales } from './figure.js';
import { xAxis } from './x-axis.js';
import { yAxis } from './y-axis.js';

const margin = { right: 20, aboutLeft: 44 };
const mixedUnits = 'The series have different units, and share one axis.';

/** Plot's own function, but as plain arithmetic where it may be called a million times. */
function toPixels(scale: Plot.Scale): (value: number) => number {
  if (scale.type === 'band') return (value) => scale.apply(value);
  const [from, to] = [...scale.domain!].map(Number);
  const [start, end] = scale.range as Range;
  return (value) => start + ((value - from) / (to - from)) * (end - start);
}

/** Draws a figure with its two axes. */
export function drawPlot(view: View, makeFigure: (view: View) => Figure): Picture {
  const { width } = view;
  const innerWidth = (left: number) => Math.max(40, width - left - margin.right);
  const figure = makeFigure({ ...view, width: innerWidth(margin.aboutLeft) });
  const y = yAxis(view, figure.down);
  const labelRoom = Math.max(20, y.labelWidth) + 14;
  const { overhang } = xAxis(view, figure.across, innerWidth(labelRoom));
  const marginLeft = Math.round(Math.max(labelRoom, overhang));
  const x = xAxis(view, figure.across, innerWidth(marginLeft));
  const marginTop = figure.down.title ? 30 : 14;
  const bottom = marginTop + Math.round(y.height);

  const svg = Plot.plot({
    width,
    height: bottom + x.marginBottom,
    marginTop,
    marginRight: margin.right,
    marginBottom: x.marginBottom,
    marginLeft,
    x: x.scale,
    y: y.scale,
    r: { type: 'identity' },
    opacity: { type: 'identity' },
    style: { fontFamily: 'inherit', fontSize: `${fontSize}px`, overflow: 'visible' },
    marks: [...y.marks, x.mark, ...figure.marks],
  });

  const [across, down] = [svg.scale('x')!, svg.scale('y')!];
  const scales: Scales = {
    x: toPixels(across),
    y: toPixels(down),
    band: { x: across.bandwidth ?? 0, y: down.bandwidth ?? 0 },
    area: { x: [marginLeft, width - margin.right], y: [marginTop, bottom] },
  };
  const notes = [...(figure.notes ?? []), ...(shareUnit(shownSeries(view)) ? [] : [mixedUnits])];
  return { svg, pixels: [...across.range!] as Range, notes, ...figure.place(scales) };
}
