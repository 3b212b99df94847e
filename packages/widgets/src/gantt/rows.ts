import { labelKey } from '../table/text.js';
import { spanOf, type Task } from './plan.js';

export const rowHeight = 30;

export interface Row {
  /** The same for as long as the task or group keeps its name and its groups. */
  key: string;
  name: string;
  start: number;
  end: number;
  color: number;
  /** How many groups it is in. */
  depth: number;
  /** Nothing in the row of a group. */
  task?: Task;
  /** What a group holds. */
  members?: Row[];
}

/** The plan's outermost rows. Groups stand where they are first named, and have a colour each. */
export function outline(tasks: Task[]): Row[] {
  const groups = new Map<string, Row>();
  /** The tasks that have no group stay together too. */
  const sections = new Map<string, { color: number; rows: Row[] }>();
  const uses = new Map<string, number>();

  for (const task of tasks) {
    const { name, path, start, end } = task;
    const keys = path.map(labelKey);
    const section = sections.get(keys[0]) ?? { color: sections.size, rows: [] };
    sections.set(keys[0], section);
    const { color } = section;
    let siblings = section.rows;
    let key = '';

    for (const [depth, name] of path.entries()) {
      key += `${keys[depth].length}:${keys[depth]}`;
      let group = groups.get(key);
      if (!group) {
        group = { key, name, start, end, color, depth, members: [] };
        groups.set(key, group);
        siblings.push(group);
      }
      [group.start, group.end] = spanOf([group, task]);
      siblings = group.members!;
    }

    key += `/${name}`;
    const use = uses.get(key) ?? 0;
    uses.set(key, use + 1);
    siblings.push({ key: `${key}/${use}`, name, start, end, color, depth: path.length, task });
  }
  return [...sections.values()].flatMap(({ rows }) => rows);
}

/** The rows that are not in a closed group, and for each task the place of the row that shows it. */
export function unfold(outermost: Row[], closed?: ReadonlySet<string>) {
  const rows: Row[] = [];
  const placeOf = new Map<Task, number>();

  function visit(row: Row, isShown: boolean): void {
    if (isShown) rows.push(row);
    if (row.task) placeOf.set(row.task, rows.length - 1);
    const isOpen = isShown && row.members !== undefined && !closed?.has(row.key);
    for (const member of row.members ?? []) visit(member, isOpen);
  }
  for (const row of outermost) visit(row, true);
  return { rows, placeOf };
}

/** Up to this many rows are all drawn, so that they can be found in the page. */
const maxWhole = 150;
const spareRows = 8;

/** The places of the first row to draw, and of the one after the last. */
export function drawnRange(count: number, top: number, height: number): [number, number] {
  if (count <= maxWhole) return [0, count];
  const inView = Math.ceil(height / rowHeight);
  const first = Math.min(Math.floor(top / rowHeight), count - inView);
  return [Math.max(0, first - spareRows), Math.min(count, first + inView + spareRows)];
}

/** The rows that may need the most room for their names. */
export function widest(rows: Row[]): Row[] {
  const size = ({ name, depth, members }: Row) => name.length + depth * 2 + (members ? 3 : 0);
  return rows.toSorted((a, b) => size(b) - size(a)).slice(0, 12);
}

/** Where an arrow key, Home, End or a page key leads from the row at `at`. */
export function placeAfterKey(key: string, rows: Row[], at: number, page: number) {
  const { depth, members } = rows[at];
  const places: Record<string, () => number> = {
    ArrowDown: () => at + 1,
    ArrowUp: () => at - 1,
    PageDown: () => at + page,
    PageUp: () => at - page,
    Home: () => 0,
    End: () => rows.length - 1,
    ArrowRight: () => (members ? at + 1 : at),
    ArrowLeft: () => (depth ? rows.findLastIndex((row, to) => to < at && row.depth < depth) : at),
  };
  return key in places ? Math.max(0, Math.min(places[key](), rows.length - 1)) : undefined;
}
