import { checkLimit, quote } from '../shared/problem.js';
import { isMissing, labelKey } from '../table/text.js';
import type { GanttTask } from './options.js';
import type { Task } from './plan.js';

const maxLinks = 100_000;

/** Whether a value is absent, or a word for that. */
export function isBlank(value: unknown): boolean {
  if (value instanceof Date) return false;
  const text = String(value ?? '').trim();
  return isMissing(text) || /^(?:nil|nothing|\(none\))$/i.test(text);
}

const fold = (name: unknown) => labelKey(String(name ?? '').trim()).toLowerCase();

function add(index: Map<string, Task[]>, key: string, task: Task): void {
  const found = index.get(key);
  if (found) found.push(task);
  else index.set(key, [task]);
}

/**
 * Fills each task's `after`, and returns what could not be found.
 * `read` has a task for each row, or a text where the row was left out.
 */
export function link(rows: readonly GanttTask[], read: (Task | string)[]): string[] {
  if (!rows.some((row) => fold(row?.after))) return [];
  const [byId, byName, inGroup] = [0, 1, 2].map(() => new Map<string, Task[]>());
  const placeOf = ({ path }: Task, name: string) => [...path.map(labelKey), name].join('\n');
  const leftOut = new Set<string>();

  for (const [at, task] of read.entries()) {
    const [id, name] = [fold(rows[at]?.id), fold(rows[at]?.task)];
    if (typeof task === 'string') leftOut.add(id).add(name);
    else {
      if (id) add(byId, id, task);
      add(byName, name, task);
      add(inGroup, placeOf(task, name), task);
    }
  }

  const isKnown = (key: string) => byName.has(key) || byId.has(key) || leftOut.has(key);

  /** The names in a text. One that has a separator in it stays whole if it is known. */
  function split(text: string, separators = [/[;\n]/, ',', /\s(?:and|[&+])\s/]): string[] {
    if (isKnown(fold(text))) return [text];
    if (isBlank(text)) return [];
    if (separators.length === 0) return [text.trim()];
    return text.split(separators[0]).flatMap((part) => split(part, separators.slice(1)));
  }

  /** Of several tasks of one name, that in the same group is meant. Three are enough to tell. */
  function find(key: string, task: Task): Task[] {
    const others = (found?: Task[]) => found?.slice(0, 3).filter((other) => other !== task) ?? [];
    const named = others(byName.get(key) ?? byId.get(key));
    const near = named.length > 1 ? others(inGroup.get(placeOf(task, key))) : [];
    return near.length === 1 ? near : named;
  }

  const faults: string[] = [];
  let links = 0;
  for (const [at, task] of read.entries()) {
    if (typeof task === 'string') continue;
    const after = rows[at].after ?? '';
    const names = Array.isArray(after) ? after.map(String) : split(String(after));
    for (const name of names) {
      checkLimit(++links, maxLinks, 'dependencies');
      const key = fold(name);
      const found = find(key, task);
      if (found.length === 1) task.after.push(found[0]);
      else if (!leftOut.has(key) && !isBlank(key)) {
        const fault = found.length ? 'more than one task' : 'no other task';
        faults.push(`${quote(task.name)} is after ${quote(name)}, which names ${fault}.`);
      }
    }
  }
  return faults;
}
