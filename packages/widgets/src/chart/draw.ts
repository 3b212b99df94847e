import * as Plot from '@observablehq/plot';
import { scaleLinear } from 'd3-scale';
import { shorten } from '../shared/problem.js';
import type { Range } from '../shared/zoom.svelte.js';
import { letter, numberTicks } from './axes.js';
import { figures, type Figure, type View } from './figures.js';

const margin = { top: 30, right: 20, aboutLeft: 44 };

function yAxis({ y, yLabel }: Figure, { data }: View, height: number) {
  const style = { tickSize: 0, label: shorten(yLabel, 48) || null, labelArrow: 'none' } as const;

  if ('codes' in y) {
    const tickFormat = (code: number) => shorten(data.third!.names[code], 14);
    const ticks = y.codes.filter((_, at) => at % Math.ceil((y.codes.length * 16) / height) === 0);
    return {
      scale: { type: 'band', domain: y.codes, padding: 0.06, round: false } as Plot.ScaleOptions,
      marks: [Plot.axisY({ ...style, ticks, tickFormat, labelAnchor: 'top' })],
      texts: ticks.map(tickFormat),
    };
  }

  const known = y.values.filter((value) => !Number.isNaN(value));
  let min = known.reduce((a, b) => Math.min(a, b), known[0] ?? 0);
  let max = known.reduce((a, b) => Math.max(a, b), min);
  if (min === max) [min, max] = [Math.min(0, min), Math.max(0, max) || (min < 0 ? 0 : 1)];
  const domain = scaleLinear([min, max], [0, 1]).nice(5).domain() as Range;
  const { ticks, tickFormat } = numberTicks(domain, 5, y.whole);
  return {
    scale: { type: 'linear', domain } as Plot.ScaleOptions,
    marks: [
      Plot.gridY(ticks, { strokeOpacity: (tick: number) => (tick === 0 ? 0.45 : 0.14) }),
      Plot.axisY({ ...style, ticks, tickFormat }),
    ],
    texts: ticks.map(tickFormat),
  };
}

/** Draws a chart of `view.width` pixels. `pixels` is where the x axis lies in it. */
export function drawChart(view: View, name: string) {
  const { width, data } = view;
  const inner = Math.max(40, width - margin.aboutLeft - margin.right);
  const figure = figures[data.type as keyof typeof figures]({ ...view, width: inner });
  const usual = Math.max(170, Math.min(260, width * 0.4));
  const height = 'codes' in figure.y ? Math.min(400, figure.y.codes.length * 34) : usual;
  const y = yAxis(figure, view, height);
  const labelWidth = Math.max(3, ...y.texts.map(({ length }) => length)) * letter;

  const svg = Plot.plot({
    width,
    height: Math.round(height + margin.top + figure.x.marginBottom),
    marginTop: margin.top,
    marginRight: margin.right,
    marginBottom: figure.x.marginBottom,
    marginLeft: Math.round(Math.max(labelWidth + 14, figure.x.overhang ?? 0)),
    x: figure.x.scale,
    y: y.scale,
    opacity: { type: 'identity' },
    style: { fontFamily: 'inherit', fontSize: '12px', overflow: 'visible' },
    ariaLabel: name,
    marks: [...y.marks, figure.x.mark, ...figure.marks],
  });
  svg.setAttribute('role', 'img');
  // Plot names its layers, which are nothing to a screen reader. The data table serves it.
  for (const layer of svg.querySelectorAll(':scope > g')) layer.setAttribute('aria-hidden', 'true');
  return { svg, pixels: [...svg.scale('x')!.range!] as Range, downsampled: figure.downsampled };
}
