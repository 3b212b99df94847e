import { checkLimit, Problem, quote, Undecided } from '../shared/problem.js';
import type { Range } from '../shared/zoom.svelte.js';
import { day } from '../table/dates.js';
import type { Table } from '../table/table.js';

export interface Task {
  id: number;
  name: string;
  group: string;
  start: number;
  /** The same as `start` for a milestone. */
  end: number;
  /** Its dates as they were written. */
  when: string;
  after: Task[];
}

const maxTasks = 1000;
const maxLinks = 5000;

const fold = (name: string) => name.normalize().trim().toLowerCase();

function link(tasks: Task[], cells: string[], open: boolean): void {
  const byName = new Map<string, Task[]>();
  for (const task of tasks)
    byName.set(fold(task.name), [...(byName.get(fold(task.name)) ?? []), task]);
  let links = 0;

  for (const task of tasks) {
    const cell = cells[task.id];
    const names = byName.has(fold(cell)) ? [cell] : cell.split(cell.includes(';') ? ';' : ',');
    for (const name of names.map((item) => item.trim())) {
      if (/^[-–—]?$/.test(name)) continue;
      const named = (byName.get(fold(name)) ?? []).filter((other) => other !== task);
      const found = named.length > 1 ? named.filter(({ group }) => group === task.group) : named;
      checkLimit(++links, maxLinks, 'dependencies');
      if (found.length === 1) task.after.push(found[0]);
      else if (!open) {
        const fault = named.length ? 'more than one task' : 'no other task';
        throw new Undecided(`${quote(task.name)} is after ${quote(name)}, which names ${fault}.`);
      }
    }
  }
}

export function readPlan(table: Table, open: boolean): { tasks: Task[]; extent: Range } {
  checkLimit(table.length, maxTasks, 'tasks');
  const [names, from, to] = ['task', 'start', 'end'].map((name) => table.get(name));
  const [groups, after] = ['group', 'after'].map((name) => table.find(name));
  const [starts, ends] = [from, to].map((column) => table.values(column, 'date'));

  const tasks = starts.map((start, id): Task => {
    const name = names.text(id);
    if (!name) throw new Problem(`Row ${id + 1} has no task.`);
    if (Number.isNaN(start)) throw new Problem(`${quote(name)} has no start.`);
    const task = { id, name, group: groups?.text(id) ?? '', start, after: [] };
    if (Number.isNaN(ends[id])) return { ...task, end: start, when: from.text(id) };

    // An end without a time of day includes that day.
    const hasTime = to.text(id).includes(':');
    const end = ends[id] + (hasTime ? 0 : day);
    if (hasTime ? end < start : end <= start) {
      throw new Problem(`${quote(name)} ends before it starts.`);
    }
    return { ...task, end, when: `${from.text(id)} – ${to.text(id)}` };
  });
  if (after)
    link(
      tasks,
      tasks.map(({ id }) => after.text(id)),
      open,
    );

  const [first, last] = spanOf(tasks);
  const margin = (last - first) / 30 || day;
  return { tasks, extent: [first - margin, last + margin] };
}

export function spanOf(tasks: Task[]): Range {
  return [Math.min(...tasks.map(({ start }) => start)), Math.max(...tasks.map(({ end }) => end))];
}
