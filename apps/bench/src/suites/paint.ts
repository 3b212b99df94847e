import { heapCapMb, withinCap, type Tab } from '../harness/lab.ts';
import { median, none, ratio, type Cell, type Row } from '../harness/report.ts';
import { ours, type Suite } from '../harness/session.ts';
import type { Driver } from '../pages/kit/driver.ts';
import { hostileLength, oneBlock } from '../texts/hostile.ts';
import { paintAttacks } from '../texts/hostile-paint.ts';
import { documentOf } from '../texts/shapes.ts';
import { modes, Target } from './target.ts';

const capSeconds = 30;
const passes = 3;

/** A screenshot waits for the pixels too, which a frame callback does not. */
async function timeUntilPainted(tab: Tab<Driver>, text: string): Promise<number> {
  await tab.page.prepare({ ...modes.Whole, text, hostile: true });
  const start = performance.now();
  await tab.page.run();
  await withinCap(tab.devtools.send('Page.captureScreenshot', { format: 'jpeg' }), capSeconds);
  const time = performance.now() - start;
  await tab.page.finish();
  return time;
}

export const hostilePaint: Suite = async function* (session) {
  const chosen = Object.entries(paintAttacks).filter(([name]) => session.wants(name));
  if (!session.choices.renderers.includes(ours) || chosen.length === 0) return;
  const target = new Target(session, 'rehype-raw');
  const rows: Row[] = [];
  let ordinary: Cell | undefined;

  async function measure(name: string, text: string): Promise<void> {
    let refused = '';
    const time = await target.attempt(name, capSeconds, async (tab) => {
      const samples = [];
      while (samples.length < passes) samples.push(await timeUntilPainted(tab, text));
      refused = (await tab.page.reported()).join(', ');
      return median(samples);
    });
    const share = ratio(time, (ordinary ??= time));
    rows.push({ Text: name, Painted: time, '÷ ordinary': share, Refused: refused || none });
  }

  try {
    await measure('answers', documentOf(session.corpus, 'answers', hostileLength / 1000));
    for (const [name, attack] of chosen) await measure(name, await oneBlock(attack));
  } finally {
    await target.close();
  }
  yield {
    title: 'Time until hostile HTML of 100 kB is painted, with rehype-raw',
    note: `Script, layout and pixels, with no GPU. The caps are ${capSeconds} s and ${heapCapMb} MB of heap.`,
    rows,
  };
};
