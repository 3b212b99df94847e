import type { FenceArg } from 'sveltedown';
import { choiceSetting } from '../shared/fence.js';
import { checkLimit } from '../shared/problem.js';
import type { Column } from '../table/column.js';
import { TableReader } from '../table/reader.js';
import type { Table } from '../table/table.js';
import type { GanttTask } from './options.js';
import { PlanReader, type Plan } from './plan.js';

const maxTasks = 20_000;

/** What a column may be called. Of several that a table has, the first in its list counts. */
// prettier-ignore
const headers = {
  task: ['task', 'task name', 'tasks', 'name', 'title', 'activity', 'item', 'summary', 'deliverable', 'milestone', 'phase', 'project', 'description'],
  start: ['start', 'start date', 'starts', 'begin', 'begin date', 'begins', 'from', 'planned start', 'start time', 'date'],
  end: ['end', 'end date', 'ends', 'finish', 'finish date', 'due', 'due date', 'deadline', 'to', 'until', 'planned end', 'planned finish', 'end time'],
  duration: ['duration', 'days', 'weeks', 'months'],
  group: ['group', 'section', 'phase', 'category', 'workstream'],
  subgroup: ['subgroup'],
  after: ['after', 'depends on', 'depends', 'dependencies', 'dependency', 'predecessors', 'predecessor', 'blocked by', 'requires'],
  id: ['id', 'task id', '#'],
};

/** A bare number takes its unit from the header, as in `Duration (days)`. */
function durationAt(column: Column, row: number): string {
  const text = column.text(row);
  const unit = /hours|days|weeks|months/i.exec(column.name)?.[0].toLowerCase();
  return unit && /^[\d.]+$/.test(text) ? `${text} ${unit}` : text;
}

function tasksOf(table: Table): GanttTask[] {
  function find(key: keyof typeof headers) {
    const name = headers[key].find((header) => table.find(header));
    return name === undefined ? undefined : table.find(name);
  }
  const [task, start] = (['task', 'start'] as const).map((key) => find(key) ?? table.get(key));
  // With only a `Date`, each task is a milestone.
  const isOneDate = start === table.find('date');
  const duration = find('duration');
  const end = find('end') ?? (duration || isOneDate ? undefined : table.get('end'));
  const groups = [find('group'), find('subgroup')].filter((column) => column !== task);
  const [after, id] = [find('after'), find('id')];

  return Array.from({ length: table.length }, (_, row) => ({
    task: task.text(row),
    start: start.text(row),
    end: end?.text(row) ?? (duration && durationAt(duration, row)),
    group: groups.flatMap((column) => column?.text(row) || []).join(' > '),
    after: after?.text(row),
    id: id?.text(row),
  }));
}

/** Reads a `gantt` fence, again each time that it grows. */
export class GanttReader {
  #table = new TableReader({ lenient: true });
  #plan = new PlanReader();

  read(fence: Omit<FenceArg, 'lang'>): Plan | undefined {
    const table = this.#table.read(fence);
    checkLimit(table.length, maxTasks, 'tasks');
    const dates = choiceSetting(fence.meta, 'dates', ['dmy', 'mdy']);
    const others = () => table.columns.flatMap((column) => column.categories().names);
    return this.#plan.read(tasksOf(table), { dates, others, open: fence.open, lost: table.faults });
  }
}
