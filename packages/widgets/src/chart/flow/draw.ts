import { formatAmount } from '../format.js';
import { boxPath, nearest, type Picture, type Point, type Tip, type View } from '../picture.js';
import { svgElement, svgLayer, svgRoot } from '../svg.js';
import { flowsOf } from './graph.js';
import { barLabels } from './labels.js';
import { bandPath, barWidth, heightFor, layOut, middleOf, type Band, type Bar } from './layout.js';

export function drawFlow(view: View): Picture {
  const { data, hidden, width, labels } = view;
  const { y: axis, name } = data.series[0];
  const graph = flowsOf(data);
  const flows = graph.flows.filter(
    ({ source, target }) => !hidden.has(source.name) && !hidden.has(target.name),
  );
  const height = flows.length > 0 ? heightFor(flows, width) : 240;
  const { bars, bands } = flows.length > 0 ? layOut(flows, width, height) : { bars: [], bands: [] };
  bars.sort((a, b) => a.x0 - b.x0 || a.y0 - b.y0);

  const barPath = ({ x0, x1, y0, y1 }: Bar) => boxPath([x0, x1], [y0, Math.max(y1, y0 + 1)]);
  const bandShapes = bands.map((band) =>
    svgElement('path', { d: bandPath(band), fill: band.source.color }),
  );
  const barShapes = bars.map((bar) => svgElement('path', { d: barPath(bar), fill: bar.color }));
  const svg = svgRoot(width, height, [
    svgLayer('flow', bandShapes, { 'fill-opacity': 0.3 }),
    svgLayer('node', barShapes),
    svgLayer('text', barLabels(bars, view.ruler), { fill: 'var(--_ink)' }),
  ]);

  function barTip(bar: Bar): Tip {
    const sides = [
      { name: labels.flowIn, links: bar.targetLinks },
      { name: labels.flowOut, links: bar.sourceLinks },
    ].filter(({ links }) => links.length > 0);
    const lines = sides.map(({ name, links }) => {
      const sum = links.reduce((before, { value }) => before + value, 0);
      return { name, value: formatAmount(axis, sum) };
    });
    const place = { x: bar.x0 + barWidth / 2, y: middleOf(bar), clearance: barWidth / 2 };
    return { ...place, heading: bar.name, lines, outline: barPath(bar) };
  }

  function bandTip(band: Band, pointer?: Point): Tip {
    const { source, target } = band;
    return {
      ...(pointer ?? { x: (source.x1 + target.x0) / 2, y: (band.y0 + band.y1) / 2 }),
      heading: `${source.name} → ${target.name}`,
      lines: [{ name, color: source.color, value: formatAmount(axis, band.value) }],
      outline: bandPath(band),
    };
  }

  // The arrow keys visit each bar, and then the flows that leave it.
  const stops = bars.flatMap((bar) => [bar, ...(bar.sourceLinks as Band[])]);
  function find({ x, y }: Point) {
    const isOn = (bar: Bar) => x > bar.x0 - 3 && x < bar.x1 + 3 && y > bar.y0 - 3 && y < bar.y1 + 3;
    const bar = bars.find(isOn);
    if (bar) return stops.indexOf(bar);
    // Where flows cross, the thinnest is meant.
    const point = new DOMPoint(x, y);
    const widthAt = (at: number) =>
      bandShapes[at].isPointInFill(point) ? bands[at].width : Infinity;
    const at = nearest(bands.length, widthAt);
    return at === undefined ? at : stops.indexOf(bands[at]);
  }
  function tip(stop: number, pointer?: Point) {
    const item = stops[stop];
    return 'source' in item ? bandTip(item, pointer) : barTip(item);
  }
  return { svg, notes: graph.notes, stops: { count: stops.length, find, tip } };
}
