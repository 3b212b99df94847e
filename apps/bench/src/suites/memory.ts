import type { Tab } from '../harness/lab.ts';
import { figure, ratio, verdict, type Cell, type Row } from '../harness/report.ts';
import { ours, type Session, type Suite } from '../harness/session.ts';
import type { Driver, Work } from '../pages/kit/driver.ts';
import { documentOf, shapes, type ShapeName } from '../texts/shapes.ts';

const size = 1000;

/** In MB: JavaScript's objects and strings, and the DOM's nodes. */
async function liveHeap({ devtools }: Tab<Driver>) {
  // What the DOM and JavaScript hold of each other takes more than one collection to go.
  for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
  const usage = await devtools.send('Runtime.getHeapUsage');
  return {
    script: (usage.usedSize + usage.backingStorageSize) / 1e6,
    dom: usage.embedderHeapUsedSize / 1e6,
  };
}

function weigh(session: Session, shape: ShapeName, how: Pick<Work, 'setup' | 'chunk'>) {
  const workOf = (size: number): Work => ({
    ...how,
    text: documentOf(session.corpus, shape, size),
    selector: shapes[shape].selector,
  });

  return session.lab.withTab(ours, async (tab: Tab<Driver>) => {
    await session.warmUp(tab, () => workOf(20));
    const empty = await liveHeap(tab);
    await tab.page.prepare(workOf(size));
    await tab.page.run();
    const full = await liveHeap(tab);
    await tab.page.finish();
    const after = await liveHeap(tab);
    return {
      Heap: figure(full.script - empty.script, 'MB'),
      'DOM nodes': figure(full.dom - empty.dom, 'MB'),
      'Heap after unmounting': figure(after.script - empty.script, 'MB'),
    };
  });
}

function target(Text: string, Heap: string, Ratio: Cell, bound: number): Row {
  return { Text, Heap, Ratio, ...verdict(Ratio, bound) };
}

export const memory: Suite = async function* (session) {
  if (!session.choices.renderers.includes(ours)) return;
  const weights: Row[] = [];
  const targets: Row[] = [];

  for (const shape of ['answers', 'table'] as const) {
    if (!session.wants(shape, size)) continue;
    try {
      const whole = await weigh(session, shape, { setup: 'whole' });
      const streamed = await weigh(session, shape, { setup: 'stream', chunk: 64 });
      const left = streamed['Heap after unmounting'];
      weights.push(
        { Text: shape, Component: '`<Markdown>`', ...whole },
        { Text: shape, Component: '`<AppendOnly>`, in 64-character chunks', ...streamed },
      );
      targets.push(
        target(shape, 'streamed ÷ `<Markdown>`', ratio(streamed.Heap, whole.Heap), 1.5),
        target(shape, 'unmounted ÷ streamed', ratio(left, streamed.Heap), 0.1),
      );
    } catch (error) {
      session.fail(`memory, ${shape}`, error);
    }
  }

  yield {
    title: 'Memory for 1 MB of text',
    note: 'Growth over the same page before the text came. `streaming` is still on.',
    rows: weights,
  };
  yield { title: 'Memory targets', rows: targets };
};
