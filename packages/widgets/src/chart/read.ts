// Reads a table as a chart's data. It draws what was meant, or says what is unclear.

import { choiceSetting, countSetting, textSetting, type Meta } from '../shared/fence.js';
import { quote } from '../shared/problem.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import { chartTypes, type ChartData, type ChartType, type Source } from './data.js';
import { AxisReader } from './reading/axes.js';
import { histogram, scatter } from './reading/dots.js';
import { heatmap, race } from './reading/grids.js';
import { linesOrBars } from './reading/lines.js';
import { namesColumn } from './reading/named.js';
import { Roles } from './reading/roles.js';
import type { Context, Shape } from './reading/shape.js';
import { flow, pie } from './reading/shares.js';

/** For each role of a column, the settings that may name it. */
type Settings = Record<string, string[]>;

const onAxes: Settings = { x: ['x'], y: ['y'], color: ['color'] };
const inPie: Settings = { x: ['x', 'label', 'color'], y: ['y', 'value'] };

const readers: Record<ChartType, [read: (context: Context) => Shape, settings: Settings]> = {
  line: [linesOrBars, onAxes],
  area: [linesOrBars, onAxes],
  step: [linesOrBars, onAxes],
  bar: [linesOrBars, onAxes],
  lollipop: [linesOrBars, onAxes],
  scatter: [scatter, onAxes],
  histogram: [histogram, onAxes],
  heatmap: [heatmap, onAxes],
  race: [race, { ...onAxes, time: ['time'] }],
  pie: [pie, inPie],
  donut: [pie, inPie],
  flow: [flow, { from: ['from', 'x'], to: ['to'], value: ['value', 'y'] }],
};

const otherNames = new Map<string | undefined, ChartType>([
  ['bubble', 'scatter'],
  ['column', 'bar'],
  ['doughnut', 'donut'],
  ['sankey', 'flow'],
]);

function sourceOf(table: Table): Source {
  const columns = table.columns.map((column) => ({
    name: column.name,
    numeric: table.holds(column, 'number'),
    text: (row: number) => column.text(row),
  }));
  return { length: table.length, columns };
}

export function readChart(table: Table, meta: Meta): ChartData {
  const word = textSetting(meta, 'type')?.toLowerCase();
  const hasSizes = namesColumn(table, meta, 'size');
  const type =
    otherNames.get(word) ??
    choiceSetting(meta, 'type', chartTypes) ??
    (hasSizes ? 'scatter' : undefined);
  const top = countSetting(meta, 'top', 1, 30) ?? 10;
  const keepsTotals = choiceSetting(meta, 'totals', ['keep', 'skip']) === 'keep';

  const axes = new AxisReader(table);
  const [read, settings] = readers[type ?? 'bar'];
  const isSized = hasSizes && type === 'scatter';
  const roles = new Roles(table, meta, isSized ? { ...settings, size: ['size'] } : settings);
  const size = textSetting(meta, 'size');
  if (size && !isSized) {
    const reason = hasSizes ? 'only a scatter has bubbles' : 'no column has that name';
    axes.note(`size=${quote(size)} is not used, since ${reason}.`);
  }

  function skipTotals(labels: Column[], amounts: Column[], kept?: Column): void {
    if (keepsTotals) return;
    const texts = table.columns.filter((column) => !table.holds(column, 'number'));
    const searched = [...new Set([...labels, ...texts])].filter((column) => column !== kept);
    axes.skipTotals(searched, amounts);
  }

  const context: Context = { type, axes, roles, skipTotals };
  const shape = word === 'bubble' ? scatter(context, true) : read(context);
  const length = shape.x.values.length;
  return { type: type ?? 'bar', top, length, ...shape, notes: axes.notes, source: sourceOf(table) };
}
