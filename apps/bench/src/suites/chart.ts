import type { Tab } from '../harness/lab.ts';
import { median, ratio, verdict, type Cell, type Row } from '../harness/report.ts';
import type { Suite } from '../harness/session.ts';
import type { ChartPage, ChartType } from '../pages/chart.ts';

const points = 100_000;
const passes = 3;

export const chart: Suite = async function* (session) {
  if (session.choices.shapes || session.choices.sizes) return;

  async function time(drawer: keyof ChartPage, type: ChartType): Promise<Cell> {
    const samples: number[] = [];
    try {
      await session.lab.withTab('chart', async ({ page }: Tab<ChartPage>) => {
        await page[drawer](type, 1000);
        while (samples.length < passes) samples.push(await page[drawer](type, points));
      });
      return median(samples);
    } catch (error) {
      return session.fail(`${drawer}, ${type}`, error);
    }
  }

  const rows: Row[] = [];
  for (const type of ['line', 'scatter'] as const) {
    const [widget, plot] = [await time('widget', type), await time('plot', type)];
    const markdown = await time('markdown', type);
    const times = { '`chart()`': widget, 'Plain Plot': plot, 'Ours ÷ Plot': ratio(widget, plot) };
    rows.push({ Type: type, ...times, 'Markdown alone': markdown, ...verdict(widget, 1000) });
  }
  yield {
    title: 'Time until a chart of 100,000 points is painted',
    note: '`chart()` starts from markdown, and downsamples. Plain Plot starts from parsed points, and draws them all. Both have tooltips, and their code is already loaded. Markdown alone is the part of our time that reads the fence. The target is in ms.',
    rows,
  };
};
