import type { Tab } from '../harness/lab.ts';
import { median, none, ratio, verdict, type Cell, type Row } from '../harness/report.ts';
import type { Suite } from '../harness/session.ts';
import type { ChartPage, ChartType, Drawer } from '../pages/chart.ts';

type Page = Tab<ChartPage>['page'];

const points = 100_000;
const manyPoints = 1_000_000;
const appended = 1000;
const passes = 3;

export const chart: Suite = async function* (session) {
  if (session.choices.shapes || session.choices.sizes) return;

  /** The median time at `count` points, after a small run that loads the code. */
  async function time(
    name: string,
    count: number,
    run: (page: Page, count: number) => Promise<number>,
  ): Promise<Cell> {
    const samples: number[] = [];
    try {
      await session.lab.withTab('chart', async ({ page }: Tab<ChartPage>) => {
        await run(page, 1000);
        while (samples.length < passes) samples.push(await run(page, count));
      });
      return median(samples);
    } catch (error) {
      return session.fail(name, error);
    }
  }
  const timeFence = (drawer: 'widget' | 'plot' | 'markdown', type: ChartType) =>
    time(`${drawer}, ${type}`, points, (page, count) => page[drawer](type, count));

  const rows: Row[] = [];
  for (const type of ['line', 'scatter'] as const) {
    const [widget, plot] = [await timeFence('widget', type), await timeFence('plot', type)];
    const markdown = await timeFence('markdown', type);
    const times = { '`chart()`': widget, 'Plain Plot': plot, 'Ours ÷ Plot': ratio(widget, plot) };
    rows.push({ Type: type, ...times, 'Markdown alone': markdown, ...verdict(widget, 1000) });
  }
  yield {
    title: 'Time until a chart of 100,000 points is painted',
    note: '`chart()` starts from markdown, downsamples a line, and paints a scatter on a canvas. Plain Plot starts from parsed points, and draws them all. Both have tooltips, and their code is already loaded. Markdown alone is the part of our time that reads the fence. The target is in ms.',
    rows,
  };

  const tasks: Record<string, (page: Page, drawer: Drawer, count: number) => Promise<number>> = {
    Line: (page, drawer, count) => page.columns(drawer, 'line', count),
    'Line, 1,000 more points': (page, drawer, count) => page.append(drawer, count, appended),
    Scatter: (page, drawer, count) => page.columns(drawer, 'scatter', count),
  };
  const largeRows: Row[] = [];
  for (const [name, task] of Object.entries(tasks)) {
    const timeOf = (drawer: Drawer) =>
      time(`${drawer}, ${name}`, manyPoints, (page, count) => task(page, drawer, count));
    const ours = await timeOf('component');
    const peer = name === 'Scatter' ? none : await timeOf('uplot');
    const times = { '`<Chart>`': ours, uPlot: peer, 'Ours ÷ uPlot': ratio(ours, peer) };
    largeRows.push({ Chart: name, ...times, ...verdict(ours, 1000) });
  }
  yield {
    title: 'Time until a chart of 1,000,000 points is painted',
    note: 'Both start from typed arrays, with their code already loaded. Each time includes a wait of two frames. uPlot has no scatter of its own. The target is in ms.',
    rows: largeRows,
  };
};
