import * as Plot from '@observablehq/plot';
import { chart } from '@sveltedown/widgets';
import { flushSync, mount, unmount } from 'svelte';
import { Markdown } from 'sveltedown';

export type ChartType = 'line' | 'scatter';

const frame = () => new Promise(requestAnimationFrame);

/** The same noisy wave at every call. */
function wave(count: number) {
  let seed = 1;
  return Array.from({ length: count }, (_, x) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return { x, y: Math.round(Math.sin((x / count) * 20) * 4000 + (seed % 2000)) / 10 };
  });
}

function fenceOf(type: ChartType, count: number): string {
  const rows = wave(count).map(({ x, y }) => `${x},${y}\n`);
  return `~~~chart type=${type}\nx,y\n${rows.join('')}~~~`;
}

/** From the start of `draw` until the frame that holds its mark has been painted. */
async function timeToPaint(type: ChartType, draw: (target: HTMLElement) => (() => unknown) | void) {
  const target = document.body.appendChild(document.createElement('div'));
  const mark = type === 'line' ? '[aria-label=line] path' : '[aria-label=dot] circle, canvas';
  await frame();

  const start = performance.now();
  const destroy = draw(target);
  while (!target.querySelector(mark)) {
    const problem = target.querySelector('.sveltedown-widget-problem');
    if (problem) throw new Error(problem.textContent);
    await frame();
  }
  await frame();
  await frame();
  const time = performance.now() - start;

  destroy?.();
  target.remove();
  return time;
}

const page = {
  widget(type: ChartType, count: number) {
    const props = { content: fenceOf(type, count), extensions: [chart()] };
    return timeToPaint(type, (target) => {
      const app = mount(Markdown, { target, props });
      return () => unmount(app);
    });
  },

  /** The same markdown with a renderer that draws nothing. */
  markdown(type: ChartType, count: number) {
    const props = { content: fenceOf(type, count), fences: { chart: () => ({}) } };
    const start = performance.now();
    const app = mount(Markdown, { target: document.body, props });
    flushSync();
    const time = performance.now() - start;
    unmount(app);
    return time;
  },

  plot(type: ChartType, count: number) {
    const points = wave(count);
    const mark = type === 'line' ? Plot.line : Plot.dot;
    return timeToPaint(type, (target) => {
      const marks = [mark(points, { x: 'x', y: 'y', tip: true })];
      target.append(Plot.plot({ width: target.clientWidth, marks }));
    });
  },
};

export type ChartPage = typeof page;
export default page;
