import { scaleUtc } from 'd3-scale';
import type { Range } from '../shared/zoom.svelte.js';
import { spanOf, type Task } from './read.js';

export const rowHeight = 30;
const labelWidth = 52;

export interface Row {
  key: string;
  name: string;
  span: Range;
  color: number;
  /** Nothing in the row of a group. */
  task?: Task;
}

/** The rows in view, and for each task its row: its own, or that of its closed group. */
export function arrange(tasks: Task[], closed: ReadonlySet<string>) {
  const groups = new Map<string, Task[]>();
  for (const task of tasks) groups.set(task.group, [...(groups.get(task.group) ?? []), task]);
  const rows: Row[] = [];
  const rowOf = new Map<Task, number>();

  for (const [color, [group, members]] of [...groups].entries()) {
    if (group) rows.push({ key: `group ${group}`, name: group, span: spanOf(members), color });
    for (const task of members) {
      const { id, name, start, end } = task;
      if (!closed.has(group))
        rows.push({ key: `task ${id}`, name, span: [start, end], color, task });
      rowOf.set(task, rows.length - 1);
    }
  }
  return { rows, rowOf };
}

/** An SVG path for each dependency, from the end of one task to the start of the next. */
export function linkPaths(rowOf: Map<Task, number>, x: (time: number) => number): string[] {
  const middle = (task: Task) => (rowOf.get(task)! + 0.5) * rowHeight;
  const gap = (task: Task) => (task.start === task.end ? 8 : 0);

  return [...rowOf.keys()].flatMap((task) =>
    task.after.flatMap((before) => {
      const [x1, y1] = [x(before.end) + gap(before), middle(before)];
      const [x2, y2] = [x(task.start) - gap(task) - 1, middle(task)];
      if (y1 === y2) return [];
      const between = y2 - (Math.sign(y2 - y1) * rowHeight) / 2;
      const route = x2 - x1 >= 14 ? `V${y2}` : `V${between}H${x2 - 9}V${y2}`;
      return `M${x1} ${y1}h5${route}H${x2}m-3.5 -3l3.5 3l-3.5 3`;
    }),
  );
}

const format = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat('en', { timeZone: 'UTC', ...options });
const formats = {
  time: format({ hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }),
  date: format({ month: 'short', day: 'numeric' }),
  month: format({ month: 'short' }),
  year: format({ year: 'numeric' }),
};

export function timeAxis(range: Range, width: number) {
  const scale = scaleUtc(range, [0, width]);
  // Enough ticks that some fall inside, and then only as many as have room for a label.
  const all = scale.ticks(Math.max(4, Math.floor(width / 80)));
  const stride = Math.ceil((all.length * labelWidth) / Math.max(1, width));
  const inside = all.filter((date) => scale(date) > 14 && scale(date) < width - 14);
  const dates = inside.filter((_, at) => at % stride === 0);
  const monthly = all.every((date) => date.getUTCDate() === 1);

  function label(date: Date): string {
    if (date.getUTCHours() || date.getUTCMinutes()) return formats.time.format(date);
    if (!monthly) return formats.date.format(date);
    return formats[date.getUTCMonth() ? 'month' : 'year'].format(date);
  }
  // Browsers misplace what lies millions of pixels away.
  const x = (time: number) => Math.round(Math.max(-100, Math.min(scale(time), width + 100)));
  const ticks = dates.map((date) => ({ x: x(+date), label: label(date) }));
  return { x, ticks };
}
