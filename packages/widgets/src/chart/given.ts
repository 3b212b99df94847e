// Reads the props of <Chart> with the reader of fences, so that both follow the same rules.

import { isRecord } from 'sveltedown/extension';
import type { Meta } from '../shared/fence.js';
import { attempt, Problem, Undecided, type Outcome } from '../shared/problem.js';
import { tableOf } from '../table/given.js';
import type { Table } from '../table/table.js';
import type { Axis, ChartData, Unit } from './data.js';
import type { UncheckedProps, ChartUnits } from './props.js';
import { readChart } from './read.js';
import { withTimestamps } from './timestamps.js';

// prettier-ignore
const textProps = [
  'type', 'x', 'y', 'color', 'size', 'from', 'to', 'value', 'time', 'decimal', 'dates', 'totals',
] as const;

const isText = (value: unknown) => typeof value === 'string';

function settingsOf(props: UncheckedProps): Meta {
  const settings: Meta = { top: props.top?.toString() };
  for (const name of textProps) {
    const value = props[name] ?? undefined;
    const isList = name === 'y' && Array.isArray(value) && value.every(isText);
    if (value !== undefined && !isText(value) && !isList) {
      throw new Problem(`${name} must be a string${name === 'y' ? ', or a list of them' : ''}.`);
    }
    settings[name] = value as Meta[string];
  }
  return settings;
}

function hasOnly(value: unknown, keys: string[], fits: (item: unknown) => boolean): boolean {
  const isFine = ([key, item]: [string, unknown]) =>
    keys.includes(key) && (item === undefined || fits(item));
  return isRecord(value) && Object.entries(value).every(isFine);
}

function withUnits(data: ChartData, units: ChartUnits): ChartData {
  const isUnit = (unit: unknown) => hasOnly(unit, ['prefix', 'suffix'], isText);
  if (!hasOnly(units, ['x', 'y', 'size'], isUnit)) {
    throw new Problem("units must be like { y: { prefix: '$', suffix: '' } }, for x, y or size.");
  }
  const wearing = (axis: Axis, unit?: Unit) => (unit ? { ...axis, unit } : axis);
  return {
    ...data,
    x: wearing(data.x, units.x),
    series: data.series.map((series) => ({ ...series, y: wearing(series.y, units.y) })),
    size: data.size && wearing(data.size, units.size),
  };
}

/** An app's data may start empty, which is no fault. */
function tableWithRows(data: unknown, settings: Meta): Table | undefined {
  try {
    return tableOf(data, settings);
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

export function readGiven(props: UncheckedProps): Outcome<ChartData | undefined> {
  return attempt(undefined, () => {
    const settings = settingsOf(props);
    const table = tableWithRows(props.data, settings);
    if (!table) return undefined;
    const data = withUnits(readChart(table, settings), props.units ?? {});
    return props.timestamps ? withTimestamps(data) : data;
  });
}
