import type { Labels } from '../shared/options.js';
import type { ChartData, ChartType } from './data.js';
import { drawFlow } from './flow/draw.js';
import { flowsOf } from './flow/graph.js';
import type { Picture, View } from './picture.js';
import { drawPie } from './pie/draw.js';
import { slicesOf } from './pie/slices.js';
import { bars } from './plot/bars.js';
import { drawPlot } from './plot/draw.js';
import { hasSeveral } from './plot/figure.js';
import { heatmap } from './plot/heatmap.js';
import { histogram } from './plot/histogram.js';
import { lines } from './plot/lines.js';
import { scatter } from './plot/scatter.js';

// prettier-ignore
const figures = {
  line: lines, area: lines, step: lines, bar: bars, lollipop: bars, scatter, histogram, heatmap,
};
/** With more nodes, a flow's colours repeat, and its own labels serve better than a legend. */
const maxFlowLegend = 20;

export const canZoom = (type: ChartType): type is keyof typeof figures => type in figures;

/** The names in the legend, in the order of the palette. */
export function legendOf(data: ChartData, labels: Labels): string[] {
  if (data.type === 'pie' || data.type === 'donut') {
    return slicesOf(data, labels.other).slices.map(({ name }) => name);
  }
  if (data.type === 'flow') {
    const { names } = flowsOf(data);
    return names.length > maxFlowLegend ? [] : names;
  }
  return hasSeveral(data) ? data.series.map(({ name }) => name) : [];
}

/** What a screen reader calls the picture. */
export function describe({ type, x, third, series, size }: ChartData, labels: Labels): string {
  const names = [x, third, ...series.map(({ y }) => y), size].map((axis) => axis?.name);
  return `${labels.chart} (${type}): ${[...new Set(names)].filter(Boolean).join(', ')}`;
}

function pictureOf(view: View): Picture {
  const { type } = view.data;
  if (canZoom(type)) return drawPlot(view, figures[type]);
  return type === 'flow' ? drawFlow(view) : drawPie(view);
}

/** Draws any chart but a race into `host`. */
export function drawChart(host: HTMLElement, view: View): Picture {
  const picture = pictureOf(view);
  const { svg } = picture;
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', describe(view.data, view.labels));
  // The layers' names are nothing to a screen reader. Tooltips and the data table serve it.
  for (const layer of svg.querySelectorAll(':scope > g')) layer.setAttribute('aria-hidden', 'true');
  host.replaceChildren(svg);
  picture.paint?.(host);
  return picture;
}
