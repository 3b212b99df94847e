import { heapCapMb, type Tab } from '../harness/lab.ts';
import { isFigure, none, ratio, verdict, type Cell, type Row } from '../harness/report.ts';
import { ours, type Session, type Suite } from '../harness/session.ts';
import type { Driver } from '../pages/kit/driver.ts';
import {
  attacks,
  greatest,
  hostileLength,
  htmlAttacks,
  manyBlocks,
  oneBlock,
  type Attack,
} from '../texts/hostile.ts';
import { documentOf } from '../texts/shapes.ts';
import { modes, Target } from './target.ts';

const bound = 10;
/** A pass is stopped at this many times the ordinary, but is always given a few seconds. */
const capRatio = 15;
const leastCapSeconds = 5;
const ordinaryCapSeconds = 60;
/** The longest block that leaves room for many. */
const longestBlock = hostileLength / 10;

type Mode = keyof typeof modes;
const modeNames = Object.keys(modes) as Mode[];

/** The greatest count that the default limits let through, found by asking the renderer. */
function countUnderLimits(tab: Tab<Driver>, attack: Attack): Promise<number> {
  return greatest(async (count) => {
    const text = attack(count);
    if (text.length > longestBlock) return false;
    await tab.page.rehearse({ ...modes.Whole, text }, false);
    return (await tab.page.reported()).length === 0;
  });
}

/** A text's times, and the limits that it ran into. */
interface Measured extends Record<Mode, Cell> {
  name: string;
  refused: string;
}

/** The least of several times for ordinary text, so that a slow spell flatters no ratio. */
function fastest(rounds: Measured[], mode: Mode): Cell {
  const figures = rounds.map((round) => round[mode]).filter(isFigure);
  return figures.sort((a, b) => a.value - b.value)[0] ?? none;
}

function toRow(measured: Measured, ordinary: Measured[]): Row {
  const row: Row = { Text: measured.name };
  let met = true;
  for (const mode of modeNames) {
    row[mode] = measured[mode];
    const share = (row[`${mode} ÷ ordinary`] = ratio(measured[mode], fastest(ordinary, mode)));
    met &&= verdict(share, bound).Met === 'yes';
  }
  return { ...row, Refused: measured.refused, Target: `≤ ${bound}`, Met: met ? 'yes' : 'NO' };
}

/** `setUp` ends the tables' titles. */
async function* run(session: Session, page: string, kinds: Record<string, Attack>, setUp = '') {
  const chosen = Object.entries(kinds).filter(([name]) => session.wants(name));
  if (!session.choices.renderers.includes(ours) || chosen.length === 0) return;
  const target = new Target(session, page);
  const ordinary: Measured[] = [];
  const single: Measured[] = [];
  const repeated: Measured[] = [];

  function capSeconds(mode: Mode): number {
    const usual = fastest(ordinary, mode);
    if (!isFigure(usual)) return ordinaryCapSeconds;
    return Math.max(leastCapSeconds, Math.ceil((capRatio * usual.value) / 1000));
  }

  async function measure(name: string, text: string, hostile = true): Promise<Measured> {
    const refusals = new Set<string>();
    function time(mode: Mode) {
      const label = `${name}, ${mode.toLowerCase()}`;
      return target.attempt(label, capSeconds(mode), async (tab) => {
        const work = () => ({ ...modes[mode], text, hostile });
        const [cell] = await session.time(tab, [{ label, work }]);
        for (const code of await tab.page.reported()) refusals.add(code);
        return cell;
      });
    }
    const times = { Whole: await time('Whole'), Streamed: await time('Streamed') };
    return { name, ...times, refused: [...refusals].join(', ') || none };
  }

  const answers = documentOf(session.corpus, 'answers', hostileLength / 1000);
  const measureOrdinary = async (when: string) =>
    ordinary.push(await measure(`answers, ${when}`, answers, false));

  try {
    await measureOrdinary('at the start');
    for (const [name, attack] of chosen) single.push(await measure(name, await oneBlock(attack)));
    await measureOrdinary('halfway');
    for (const [name, attack] of chosen) {
      const count = await target.attempt(name, 30, (tab) => countUnderLimits(tab, attack));
      repeated.push(
        typeof count === 'number'
          ? await measure(`${name} × ${count}`, manyBlocks(attack(count)))
          : { name, Whole: count, Streamed: none, refused: none },
      );
    }
    await measureOrdinary('at the end');
  } finally {
    await target.close();
  }

  yield {
    title: `Ordinary text of 100 kB${setUp}`,
    note: 'The ratios below are to the least time in each column.',
    rows: ordinary.map(({ name, Whole, Streamed }) => ({ Text: name, Whole, Streamed })),
  };
  yield {
    title: `Hostile text of 100 kB${setUp}`,
    note:
      `Script time for all of the text, whole and in 16-character chunks. The heap is capped at ` +
      `${heapCapMb} MB, and a pass at ${capRatio} times the ordinary or ${leastCapSeconds} s, whichever is more.`,
    rows: single.map((measured) => toRow(measured, ordinary)),
  };
  yield {
    title: `Hostile text of 100 kB, in many blocks just under the limits${setUp}`,
    note: 'Each block has the greatest count that the default `limits` let through, up to 10 kB.',
    rows: repeated.map((measured) => toRow(measured, ordinary)),
  };
}

export const hostile: Suite = (session) => run(session, ours, attacks);

export const hostileHtml: Suite = async function* (session) {
  yield* run(session, 'rehype-raw', htmlAttacks, ', with rehype-raw');
  yield* run(session, 'raw-html', htmlAttacks, ', with `rawHtml()`');
};
