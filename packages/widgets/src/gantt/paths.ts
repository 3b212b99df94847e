import type { Range } from '../shared/zoom.svelte.js';
import type { Task } from './plan.js';
import { rowHeight, type Row } from './rows.js';

/** More lines than this that only pass by, with neither end in view, would hide the bars. */
const maxPassing = 5;

/**
 * An SVG path for each dependency among the rows from `first` to `last`, from the end of one task
 * to the start of the next. What lies beyond those rows is cut off.
 */
export function linkPaths(
  placeOf: Map<Task, number>,
  x: (time: number) => number,
  [first, last]: [number, number],
): string[] {
  const middle = (place: number) =>
    (Math.max(first - 2, Math.min(place, last + 1)) + 0.5) * rowHeight;
  const gap = (task: Task) => (task.start === task.end ? 8 : 0);
  const paths = new Set<string>();
  const passing = new Set<string>();
  const isDrawn = (place: number) => place >= first && place < last;

  for (const [task, to] of placeOf) {
    for (const before of task.after) {
      const from = placeOf.get(before)!;
      const [y1, y2] = [middle(from), middle(to)];
      if (y1 === y2 || Math.max(from, to) < first || Math.min(from, to) >= last) continue;
      const x1 = x(before.end) + gap(before);
      if (!isDrawn(to)) {
        (isDrawn(from) ? paths : passing).add(`M${x1} ${y1}h5V${y2}`);
        continue;
      }
      const x2 = x(task.start) - gap(task) - 1;
      const between = y2 - (Math.sign(y2 - y1) * rowHeight) / 2;
      const route = x2 - x1 >= 14 ? `V${y2}` : `V${between}H${x2 - 9}V${y2}`;
      paths.add(`M${x1} ${y1}h5${route}H${x2}m-3.5 -3l3.5 3l-3.5 3`);
    }
  }
  return passing.size > maxPassing ? [...paths] : [...paths, ...passing];
}

/** The overview is a grid of this many cells, whatever the number of tasks. */
export const overviewGrid = { columns: 400, lanes: 12 };

/** The whole plan in small, as an SVG path for each colour. */
export function overviewPaths(rows: Row[], [from, to]: Range): Map<number, string> {
  const { columns } = overviewGrid;
  const tasks = rows.filter((row) => row.task);
  const lanes = Math.min(overviewGrid.lanes, tasks.length);
  const cells = Array.from({ length: lanes }, () => new Int32Array(columns + 1).fill(-1));
  const columnOf = (time: number) => Math.floor(((time - from) / (to - from)) * columns);
  for (const [at, { start, end, color }] of tasks.entries()) {
    const lane = cells[Math.floor((at * lanes) / tasks.length)];
    lane.fill(color, columnOf(start), Math.max(columnOf(start) + 2, columnOf(end)));
  }

  const paths = new Map<number, string>();
  const height = Math.min(2, overviewGrid.lanes / lanes);
  const top = (overviewGrid.lanes - lanes * height) / 2;
  for (const [at, lane] of cells.entries()) {
    let start = 0;
    for (const [column, color] of lane.entries()) {
      if (color === lane[column + 1]) continue;
      const box = `M${start} ${top + at * height}H${column + 1}v${height * 0.8}H${start}z`;
      if (color >= 0) paths.set(color, (paths.get(color) ?? '') + box);
      start = column + 1;
    }
  }
  return paths;
}
