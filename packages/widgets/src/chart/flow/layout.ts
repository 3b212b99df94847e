import { sankey, sankeyLinkHorizontal, type SankeyLink, type SankeyNode } from 'd3-sankey';
import type { Flow, FlowNode } from './graph.js';

/** A node and a flow, once d3-sankey has given them their places. */
export type Bar = Required<SankeyNode<FlowNode, object>>;
export type Band = Required<SankeyLink<FlowNode, object>> & { source: Bar; target: Bar };

const margin = 8;
export const barWidth = 12;
/** The gap between bars is a line of text, so the labels of a column never overlap. */
export const barGap = 14;

export function layOut(flows: Flow[], width: number, height: number) {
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
export function heightFor(flows: Flow[], width: number): number {
  const usual = Math.max(240, Math.min(320, width * 0.5));
  const { bars } = layOut(flows, width, usual);
  const counts = bars.map(({ x0 }) => bars.filter((bar) => bar.x0 === x0).length);
  return Math.round(Math.max(usual, Math.max(...counts) * barGap * 2));
}

export const middleOf = ({ y0, y1 }: Bar) => (y0 + y1) / 2;

/** The outline of a band. Unlike a thick stroke, it keeps its height where it is steep. */
export function bandPath(band: Band): string {
  const half = Math.max(1, band.width) / 2;
  const edge = sankeyLinkHorizontal<FlowNode, object>();
  const top = edge({ ...band, y0: band.y0 - half, y1: band.y1 - half });
  const back = { source: { x1: band.target.x0 }, target: { x0: band.source.x1 } };
  const bottom = edge({ ...band, ...back, y0: band.y1 + half, y1: band.y0 + half } as Band);
  return `${top}L${bottom!.slice(1)}Z`;
}
