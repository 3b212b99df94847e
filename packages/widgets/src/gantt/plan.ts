import { isRecord } from 'sveltedown/extension';
import { checkLimit, Problem, quote, Undecided } from '../shared/problem.js';
import type { Range } from '../shared/zoom.svelte.js';
import { day, dateUnits, type DateUnit } from '../table/dates.js';
import { Calendar, type DateHints } from './calendar.js';
import { readDuration } from './duration.js';
import { isBlank, link } from './links.js';
import type { GanttTask } from './options.js';

export interface Task {
  name: string;
  /** Its groups, from the outermost. */
  path: string[];
  start: number;
  /** The same as `start` for a milestone. */
  end: number;
  /** Its dates as they were written. */
  when: string;
  /** The finest that its dates were given in. */
  unit: DateUnit;
  after: Task[];
}

export interface Plan {
  tasks: Task[];
  extent: Range;
  unit: DateUnit;
  /** What is not drawn, and why. */
  notes: string[];
}

const maxLevels = 20;
const maxNotes = 3;

const finer = (a: DateUnit, b: DateUnit) => (dateUnits.indexOf(a) < dateUnits.indexOf(b) ? a : b);

function pathOf(group: GanttTask['group']): string[] {
  const parts = Array.isArray(group) ? group : String(group ?? '').split(/\s[>›]\s/);
  const path = parts.map((part) => String(part).trim()).filter(Boolean);
  checkLimit(path.length, maxLevels, 'levels of groups');
  return path;
}

/** A task, or why the row makes none. */
function readTask(
  row: GanttTask,
  at: number,
  readDate: ReturnType<Calendar['open']>,
): Task | string {
  const name = String(row?.task ?? '').trim();
  if (!name) return `Row ${at + 1} has no task.`;
  if (isBlank(row.start)) return `${quote(name)} has no start.`;
  const unread = (value: unknown, column: string) =>
    `${quote(String(value))} in row ${at + 1} of "${column}" is not a date.`;

  const from = readDate(row.start);
  if (!from) return unread(row.start, 'Start');
  const { start, text: when, unit } = from;
  const task: Task = { name, path: pathOf(row.group), start, end: start, when, unit, after: [] };
  if (isBlank(row.end)) return task;

  const length = String(row.end).trim();
  const span = readDuration(length, start);
  if (span)
    return { ...task, end: span.end, unit: finer(unit, span.unit), when: `${when} + ${length}` };

  const to = readDate(row.end);
  if (!to) return unread(row.end, 'End');
  if (to.end <= start && to.start < start) return `${quote(name)} ends before it starts.`;
  task.end = to.end;
  task.unit = finer(unit, to.unit);
  if (to.text !== when) task.when = `${when} – ${to.text}`;
  return task;
}

export function spanOf(items: Pick<Task, 'start' | 'end'>[]): Range {
  const span: Range = [Infinity, -Infinity];
  for (const { start, end } of items) {
    span[0] = Math.min(span[0], start);
    span[1] = Math.max(span[1], end);
  }
  return span;
}

function firstOf(notes: string[]): string[] {
  if (notes.length <= maxNotes + 1) return notes;
  return [...notes.slice(0, maxNotes), `There are ${notes.length - maxNotes} more like these.`];
}

interface Context extends DateHints {
  /** More rows may arrive, so a task may wait for one that is not there yet. */
  open?: boolean;
  /** A sentence for each line that made no row. */
  lost?: string[];
}

/** Checks a plan's data, whether it came from a fence or from an app. */
export class PlanReader {
  #calendar = new Calendar();

  /** No rows make no plan. */
  read(rows: readonly GanttTask[], { open, lost = [], ...hints }: Context = {}): Plan | undefined {
    if (!Array.isArray(rows)) throw new Problem('tasks must be a list.');
    if (rows.length === 0) return undefined;
    const dates = rows.flatMap((row) => (isRecord(row) ? [row.start, row.end] : []));
    const readDate = this.#calendar.open(dates, hints);
    const read = rows.map((row, at) => readTask(row, at, readDate));
    const tasks = read.filter((task) => typeof task !== 'string');
    const faults = [...read.filter((task) => typeof task === 'string'), ...lost];
    if (tasks.length === 0) throw new Undecided(faults[0]);

    const unlinked = link(rows, read);
    const [first, last] = spanOf(tasks);
    const margin = (last - first) / 30 || day;
    return {
      tasks,
      extent: [first - margin, last + margin],
      unit: tasks.map(({ unit }) => unit).reduce(finer),
      notes: [
        ...firstOf(faults.map((fault) => `Left out: ${fault}`)),
        ...firstOf(open ? [] : unlinked),
      ],
    };
  }
}
