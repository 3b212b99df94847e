import { CapError, heapCapMb, type Tab } from '../harness/lab.ts';
import { isFigure, none, ratio, verdict, type Cell, type Row } from '../harness/report.ts';
import { ours, type Session, type Suite } from '../harness/session.ts';
import type { Driver, Work } from '../pages/kit/driver.ts';
import {
  attacks,
  greatest,
  hostileLength,
  manyBlocks,
  oneBlock,
  type Attack,
} from '../texts/hostile.ts';
import { documentOf } from '../texts/shapes.ts';

const bound = 10;
/** A pass is stopped at this many times the ordinary, but is always given a few seconds. */
const capRatio = 15;
const leastCapSeconds = 5;
/** The longest block that leaves room for many. */
const longestBlock = hostileLength / 10;

const modes = {
  Whole: { setup: 'whole' },
  Streamed: { setup: 'stream', chunk: 16, total: true },
} satisfies Record<string, Partial<Work>>;
type Mode = keyof typeof modes;

/** Keeps one warm page, and opens another when a text has broken it. */
class Target {
  #session: Session;
  #tab?: Tab<Driver>;

  constructor(session: Session) {
    this.#session = session;
  }

  async attempt<Result>(
    label: string,
    capSeconds: number,
    work: (tab: Tab<Driver>) => Promise<Result>,
  ): Promise<Result | Cell> {
    try {
      const tab = this.#tab ?? (await this.#open());
      tab.capSeconds = capSeconds;
      return await work(tab);
    } catch (error) {
      await this.close();
      if (!(error instanceof CapError)) return this.#session.fail(label, error);
      console.error(`${label}: ${error.message}`);
      return error.message;
    }
  }

  async close(): Promise<void> {
    await this.#tab?.close();
    this.#tab = undefined;
  }

  async #open(): Promise<Tab<Driver>> {
    const tab = (this.#tab = await this.#session.lab.open<Driver>(ours));
    const text = documentOf(this.#session.corpus, 'answers', 10);
    await this.#session.warmUp(tab, (pass) => ({
      ...modes[pass % 2 ? 'Whole' : 'Streamed'],
      text,
    }));
    return tab;
  }
}

/** The greatest count that the default limits let through, found by asking the renderer. */
function countUnderLimits(tab: Tab<Driver>, attack: Attack): Promise<number> {
  return greatest(async (count) => {
    const text = attack(count);
    if (text.length > longestBlock) return false;
    await tab.page.rehearse({ ...modes.Whole, text }, false);
    return (await tab.page.reported()).length === 0;
  });
}

export const hostile: Suite = async function* (session) {
  const chosen = Object.entries(attacks).filter(([name]) => session.wants(name));
  if (!session.choices.renderers.includes(ours) || chosen.length === 0) return;
  const target = new Target(session);
  const ordinary: Row = {};
  const refusals = new Set<string>();

  function time(name: string, mode: Mode, text: string, capSeconds: number, hostile: boolean) {
    const label = `${name}, ${mode.toLowerCase()}`;
    return target.attempt(label, capSeconds, async (tab) => {
      const work = () => ({ ...modes[mode], text, hostile });
      const [cell] = await session.time(tab, [{ label, work }]);
      for (const code of await tab.page.reported()) refusals.add(code);
      return cell;
    });
  }

  async function measure(name: string, text: string): Promise<Row> {
    const row: Row = { Text: name };
    let met = true;
    refusals.clear();
    for (const mode of Object.keys(modes) as Mode[]) {
      const usual = ordinary[mode];
      const cap = isFigure(usual) ? Math.ceil((capRatio * usual.value) / 1000) : 0;
      row[mode] = await time(name, mode, text, Math.max(leastCapSeconds, cap), true);
      const share = (row[`${mode} ÷ ordinary`] = ratio(row[mode], usual));
      met &&= verdict(share, bound).Met === 'yes';
    }
    const Refused = [...refusals].join(', ') || none;
    return { ...row, Refused, Target: `≤ ${bound}`, Met: met ? 'yes' : 'NO' };
  }

  try {
    const answers = documentOf(session.corpus, 'answers', hostileLength / 1000);
    for (const mode of Object.keys(modes) as Mode[]) {
      ordinary[mode] = await time('answers', mode, answers, 60, false);
    }
    yield { title: 'Ordinary text of 100 kB', rows: [{ Text: 'answers', ...ordinary }] };

    const single: Row[] = [];
    for (const [name, attack] of chosen) single.push(await measure(name, await oneBlock(attack)));
    yield {
      title: 'Hostile text of 100 kB',
      note:
        `Script time for all of the text, whole and in 16-character chunks. The heap is capped at ` +
        `${heapCapMb} MB, and a pass at ${capRatio} times the ordinary or ${leastCapSeconds} s, whichever is more.`,
      rows: single,
    };

    const repeated: Row[] = [];
    for (const [name, attack] of chosen) {
      const count = await target.attempt(name, 30, (tab) => countUnderLimits(tab, attack));
      repeated.push(
        typeof count === 'number'
          ? await measure(`${name} × ${count}`, manyBlocks(attack(count)))
          : { Text: name, Whole: count, Met: 'NO' },
      );
    }
    yield {
      title: 'Hostile text of 100 kB, in many blocks just under the limits',
      note: 'Each block has the greatest count that the default `limits` let through, up to 10 kB.',
      rows: repeated,
    };
  } finally {
    await target.close();
  }
};
