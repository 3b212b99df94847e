import { sankey, sankeyLinkHorizontal, type SankeyLink, type SankeyNode } from 'd3-sankey';
import { formatAmount } from '../format.js';
import { boxPath, nearest, type Picture, type Point, type Tip, type View } from '../picture.js';
import { svgElement, svgLayer, svgRoot } from '../svg.js';
import { flowsOf, type Flow, type FlowNode } from './graph.js';

/** A node and a flow, once d3-sankey has given them their places. */
type Bar = Required<SankeyNode<FlowNode, object>>;
type Band = Required<SankeyLink<FlowNode, object>> & { source: Bar; target: Bar };

const margin = 8;
const barWidth = 12;
/** The gap between bars is a line of text, so the labels of a column never overlap. */
const barGap = 14;

function layOut(flows: Flow[], width: number, height: number) {
  const ends = [...new Set(flows.flatMap(({ source, target }) => [source, target]))];
  const { nodes, links } = sankey<FlowNode, object>()
    .nodeWidth(barWidth)
    .nodePadding(barGap)
    .extent([
      [margin / 2, margin],
      [width - margin * 1.5, height - margin],
    ])({ nodes: ends, links: flows.map((flow) => ({ ...flow })) });
  return { bars: nodes as Bar[], bands: links as Band[] };
}

/** A height that gives the fullest column room for its labels. */
function heightFor(flows: Flow[], width: number): number {
  const usual = Math.max(240, Math.min(320, width * 0.5));
  const { bars } = layOut(flows, width, usual);
  const counts = bars.map(({ x0 }) => bars.filter((bar) => bar.x0 === x0).length);
  return Math.round(Math.max(usual, Math.max(...counts) * barGap * 2));
}

const middleOf = ({ y0, y1 }: Bar) => (y0 + y1) / 2;

/** A name to the right of each bar, or to the left in the last column. */
function barLabels({ ruler }: View, bars: Bar[]) {
  const lastColumn = Math.max(...bars.map(({ x0 }) => x0));
  const isLast = (bar: Bar) => bar.x0 === lastColumn;
  const columnGap = Math.min(...bars.map(({ x1 }) => lastColumn - x1).filter((gap) => gap > 0));

  return bars.map((bar) => {
    // The labels of the last two columns face each other, and share the room if they are level.
    const facing = bars.filter(
      (other) =>
        isLast(other) !== isLast(bar) &&
        Math.abs(other.x0 - bar.x0) < columnGap + barWidth + 1 &&
        Math.abs(middleOf(other) - middleOf(bar)) < barGap,
    );
    const free = columnGap - 10;
    const taken = facing.length ? ruler.widest(facing.map(({ name }) => name)) + 6 : 0;
    const text = ruler.fit(bar.name, Math.max(free - taken, free / 2 - 3));
    const [x, anchor] = isLast(bar) ? [bar.x0 - 5, 'end'] : [bar.x1 + 5, 'start'];
    return svgElement('text', { x, y: middleOf(bar), dy: '0.35em', 'text-anchor': anchor }, [text]);
  });
}

/** The outline of a band. Unlike a thick stroke, it keeps its height where it is steep. */
function bandPath(band: Band): string {
  const half = Math.max(1, band.width) / 2;
  const edge = sankeyLinkHorizontal<FlowNode, object>();
  const top = edge({ ...band, y0: band.y0 - half, y1: band.y1 - half });
  const back = { source: { x1: band.target.x0 }, target: { x0: band.source.x1 } };
  const bottom = edge({ ...band, ...back, y0: band.y1 + half, y1: band.y0 + half } as Band);
  return `${top}L${bottom!.slice(1)}Z`;
}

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
    svgLayer('text', barLabels(view, bars), { fill: 'var(--_ink)' }),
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
