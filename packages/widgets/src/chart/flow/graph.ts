import { seriesColor } from '../../shared/palette.js';
import type { ChartData } from '../data.js';

export interface FlowNode {
  name: string;
  color: string;
}

export interface Flow {
  source: FlowNode;
  target: FlowNode;
  value: number;
}

/** More could not be told apart, and the layout's cost grows faster than their number. */
const maxFlows = 300;

interface Pair {
  from: string;
  to: string;
  value: number;
}

/** Rows with the same two ends add up. */
function pairsOf({ x, third, series, length }: ChartData): Pair[] {
  const pairs = new Map<string, Pair>();
  for (let row = 0; row < length; row++) {
    const [from, to] = [x.names[x.values[row]], third!.names[third!.values[row]]];
    const value = series[0].y.values[row];
    if (from === undefined || to === undefined || Number.isNaN(value)) continue;
    const key = JSON.stringify([from, to]);
    pairs.set(key, { from, to, value: value + (pairs.get(key)?.value ?? 0) });
  }
  return [...pairs.values()];
}

function leadsTo(flows: Flow[], start: FlowNode, end: FlowNode): boolean {
  const reached = new Set([start]);
  for (const node of reached) {
    for (const { source, target } of flows) if (source === node) reached.add(target);
  }
  return reached.has(end);
}

/** Flows between nodes, with no circle: one that would close a circle ends at a second node. */
export function flowsOf(data: ChartData) {
  const notes: string[] = [];
  const all = pairsOf(data);
  const negative = all.filter(({ value }) => value < 0).length;
  if (negative > 0) notes.push(`Flows below zero are left out: ${negative} of ${all.length}.`);

  let pairs = all.filter(({ value }) => value > 0);
  if (pairs.length === 0) notes.push('No value is above zero.');
  if (pairs.length > maxFlows) {
    notes.push(`Only the ${maxFlows} largest of ${pairs.length} flows are drawn.`);
    const large = new Set(pairs.toSorted((a, b) => b.value - a.value).slice(0, maxFlows));
    pairs = pairs.filter((pair) => large.has(pair));
  }

  const names = new Set(pairs.flatMap(({ from, to }) => [from, to]));
  const nodes = new Map([...names].map((name, at) => [name, { name, color: seriesColor(at) }]));
  const twins = new Map<FlowNode, FlowNode>();
  const flows: Flow[] = [];
  for (const { from, to, value } of pairs) {
    const [source, target] = [nodes.get(from)!, nodes.get(to)!];
    const leadsBack = leadsTo(flows, target, source);
    if (leadsBack && !twins.has(target)) twins.set(target, { ...target });
    flows.push({ source, target: leadsBack ? twins.get(target)! : target, value });
  }
  if (twins.size > 0) notes.push('A flow that leads back ends at a second bar of the same name.');
  return { flows, names: [...names], notes };
}
