import * as Plot from '@observablehq/plot';
import { Gantt, gantt } from '@sveltedown/widgets';
import { mount, unmount } from 'svelte';
import { Markdown } from 'sveltedown';

export interface Painting {
  /** Milliseconds until the plan was painted. */
  time: number;
  elements: number;
}

const rowHeight = 30;
const bars = '.task rect, [aria-label=bar] rect';

const frame = () => new Promise(requestAnimationFrame);
const dayOf = (count: number) => new Date(Date.UTC(2025, 0, 1 + count)).toJSON().slice(0, 10);

/** Tasks in two levels of groups. Each but the first fifty waits for an earlier one. */
function planOf(count: number) {
  return Array.from({ length: count }, (_, at) => ({
    task: `Task ${at}`,
    start: dayOf(at / 5),
    end: dayOf(at / 5 + (at % 9)),
    group: `Phase ${Math.floor(at / 500)} > Team ${Math.floor(at / 50)}`,
    after: at < 50 ? '' : `Task ${at - 50}`,
  }));
}

/** From the start of `draw` until the frame that holds its bars has been painted. */
async function paint(
  draw: (target: HTMLElement) => Record<string, unknown> | void,
): Promise<Painting> {
  const target = document.body.appendChild(document.createElement('div'));
  await frame();

  const start = performance.now();
  const app = draw(target);
  while (!target.querySelector(bars)) {
    const problem = target.querySelector('.sveltedown-widget-problem');
    if (problem) throw new Error(problem.textContent);
    await frame();
  }
  await frame();
  await frame();
  const time = performance.now() - start;

  const elements = target.querySelectorAll('*').length;
  if (app) await unmount(app);
  target.remove();
  return { time, elements };
}

const page = {
  fence(count: number) {
    const rows = planOf(count).map((task) => `${Object.values(task).join()}\n`);
    const content = `~~~gantt\ntask,start,end,group,after\n${rows.join('')}~~~`;
    return paint((target) =>
      mount(Markdown, { target, props: { content, extensions: [gantt()] } }),
    );
  },

  component(count: number) {
    const props = { tasks: planOf(count) };
    return paint((target) => mount(Gantt, { target, props }));
  },

  plot(count: number) {
    const tasks = planOf(count);
    return paint((target) => {
      const marks = [Plot.barX(tasks, { x1: 'start', x2: 'end', y: 'task' })];
      const y = { domain: tasks.map(({ task }) => task) };
      const size = { width: target.clientWidth, height: count * rowHeight };
      target.append(Plot.plot({ ...size, x: { type: 'utc' }, y, marks }));
    });
  },
};

export type GanttPage = typeof page;
export default page;
