import * as Plot from '@observablehq/plot';
import { Chart, chart } from '@sveltedown/widgets';
import { flushSync, mount, unmount } from 'svelte';
import { Markdown } from 'sveltedown';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { reactive } from './kit/reactive.svelte.ts';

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

function columnsOf(count: number) {
  const points = wave(count);
  return { x: Float64Array.from(points, ({ x }) => x), y: Float64Array.from(points, ({ y }) => y) };
}

const marks = { line: '[aria-label=line] path', scatter: '[aria-label=dot] circle' };

async function painted(target: HTMLElement, type: ChartType) {
  while (!target.querySelector(`${marks[type]}, canvas`)) {
    const problem = target.querySelector('.sveltedown-widget-problem');
    if (problem) throw new Error(problem.textContent);
    await frame();
  }
  await frame();
  await frame();
}

/** From the start of `draw` until the frame that holds its mark has been painted. */
async function timeToPaint(type: ChartType, draw: (target: HTMLElement) => (() => unknown) | void) {
  const target = document.body.appendChild(document.createElement('div'));
  await frame();

  const start = performance.now();
  const destroy = draw(target);
  await painted(target, type);
  const time = performance.now() - start;

  destroy?.();
  target.remove();
  return time;
}

type Columns = ReturnType<typeof columnsOf>;

interface Drawn {
  update(data: Columns): void;
  destroy(): void;
}

/** Each draws typed arrays, with a cursor that shows values. */
const drawers = {
  component(target: HTMLElement, type: ChartType, first: Columns): Drawn {
    const shown = reactive(first);
    const app = mount(Chart, {
      target,
      props: {
        type,
        get data() {
          return shown.current;
        },
      },
    });
    return { update: (data) => (shown.current = data), destroy: () => unmount(app) };
  },

  uplot(target: HTMLElement, _type: ChartType, { x, y }: Columns): Drawn {
    const options = {
      width: target.clientWidth,
      height: 340,
      scales: { x: { time: false } },
      series: [{}, { stroke: 'blue' }],
    };
    const plot = new uPlot(options, [x, y], target);
    return { update: (data) => plot.setData([data.x, data.y]), destroy: () => plot.destroy() };
  },
};

export type Drawer = keyof typeof drawers;

const page = {
  columns(drawer: Drawer, type: ChartType, count: number) {
    const data = columnsOf(count);
    return timeToPaint(type, (target) => drawers[drawer](target, type, data).destroy);
  },

  /** From handing a drawn line `added` more points until they have been painted. */
  async append(drawer: Drawer, count: number, added: number) {
    const { x, y } = columnsOf(count + added);
    const target = document.body.appendChild(document.createElement('div'));
    const drawn = drawers[drawer](target, 'line', {
      x: x.subarray(0, count),
      y: y.subarray(0, count),
    });
    await painted(target, 'line');

    const start = performance.now();
    drawn.update({ x, y });
    await painted(target, 'line');
    const time = performance.now() - start;

    drawn.destroy();
    target.remove();
    return time;
  },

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
      const layers = [mark(points, { x: 'x', y: 'y', tip: true })];
      target.append(Plot.plot({ width: target.clientWidth, marks: layers }));
    });
  },
};

export type ChartPage = typeof page;
export default page;
