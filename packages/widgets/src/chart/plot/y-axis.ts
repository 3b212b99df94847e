import * as Plot from '@observablehq/plot';
import { scaleLinear } from 'd3-scale';
import type { Range } from '../../shared/zoom.svelte.js';
import { boundsOf } from '../data.js';
import { numberTicks } from '../format.js';
import type { View } from '../picture.js';
import type { Down } from './figure.js';

interface YAxis {
  scale: Plot.ScaleOptions;
  marks: Plot.Markish[];
  height: number;
  labelWidth: number;
}

function domainOf(reach: number[]): Range {
  let [min, max] = boundsOf(reach);
  if (min > max) return [0, 1];
  if (min === max) [min, max] = [Math.min(0, min), Math.max(0, max) || (min < 0 ? 0 : 1)];
  return scaleLinear([min, max], [0, 1]).nice(5).domain() as Range;
}

export function yAxis({ data, width, ruler }: View, down: Down): YAxis {
  const label = ruler.fit(down.title, width) || null;
  const style = { tickSize: 0, label, labelArrow: 'none', labelAnchor: 'top' } as const;

  if ('bands' in down) {
    const { bands } = down;
    const height = Math.max(34, Math.min(bands.length * 34, Math.max(400, bands.length * 16)));
    const lineCount = height / bands.length >= 28 ? 2 : 1;
    const linesOf = (code: number) =>
      ruler.fitLines(data.third!.names[code], width * 0.4, lineCount);
    const tickFormat = (code: number) => linesOf(code).join('\n');
    return {
      scale: { type: 'band', domain: bands, padding: 0.06, round: false },
      marks: [Plot.axisY({ ...style, ticks: bands, tickFormat })],
      height,
      labelWidth: ruler.widest(bands.flatMap(linesOf)),
    };
  }

  const { reach, isWhole = false, unit, inset = 0 } = down;
  const domain = domainOf(reach);
  const { ticks, tickFormat } = numberTicks(domain, 5, isWhole, unit);
  return {
    scale: { type: 'linear', domain, inset },
    marks: [
      Plot.gridY(ticks, { strokeOpacity: (tick: number) => (tick === 0 ? 0.45 : 0.14) }),
      Plot.axisY({ ...style, ticks, tickFormat }),
    ],
    height: Math.max(170, Math.min(260, width * 0.4)) + inset * 2,
    labelWidth: ruler.widest(ticks.map(tickFormat)),
  };
}
