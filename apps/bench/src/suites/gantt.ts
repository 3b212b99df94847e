import type { Tab } from '../harness/lab.ts';
import { median, none, ratio, type Cell } from '../harness/report.ts';
import type { Suite } from '../harness/session.ts';
import type { GanttPage, Painting } from '../pages/gantt.ts';

const tasks = 5000;
const passes = 3;

export const gantt: Suite = async function* (session) {
  if (session.choices.shapes || session.choices.sizes) return;

  async function measure(drawer: keyof GanttPage): Promise<{ Time: Cell; Elements: Cell }> {
    const samples: Painting[] = [];
    try {
      await session.lab.withTab('gantt', async ({ page }: Tab<GanttPage>) => {
        await page[drawer](200);
        while (samples.length < passes) samples.push(await page[drawer](tasks));
      });
      const Elements = samples[0].elements.toLocaleString('en');
      return { Time: median(samples.map(({ time }) => time)), Elements };
    } catch (error) {
      return { Time: session.fail(`gantt, ${drawer}`, error), Elements: none };
    }
  }

  const plot = await measure('plot');
  const results = {
    '`gantt()`': await measure('fence'),
    '`<Gantt>`': await measure('component'),
    'Plain Plot': plot,
  };
  yield {
    title: 'Time until a plan of 5,000 tasks is painted',
    note: '`gantt()` starts from markdown, and `<Gantt>` from objects. Both draw the rows in view, with groups, dependencies and the overview. Plain Plot starts from the same objects, and draws a bar and a name for every task. All code is already loaded.',
    rows: Object.entries(results).map(([drawer, result]) => ({
      'Drawn by': drawer,
      ...result,
      '÷ Plot': ratio(result.Time, plot.Time),
    })),
  };
};
