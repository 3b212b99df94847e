import { heapCapMb, type Tab } from '../harness/lab.ts';
import { formatCell, isFigure, median, none, ratio, verdict, type Row } from '../harness/report.ts';
import { ours, type Session, type Suite } from '../harness/session.ts';
import type { Driver } from '../pages/kit/driver.ts';
import { attacks, ending, greatest, htmlAttacks, ofSize, type Attack } from '../texts/hostile.ts';
import { documentOf } from '../texts/shapes.ts';
import { modes, Target } from './target.ts';

const sizes = { '100 kB': 100_000, '1 MB': 1_000_000 };
/** Linear is 10. Twice that leaves room for caches and the collector. */
const mostGrowth = 20;
/** In milliseconds. Growth says nothing of a text that is done this soon. */
const quick = 1000;
const capSeconds = 30;
/** In chunks of 16 characters, each text of 1 MB would take minutes. */
const chunk = 10_000;

type Mode = keyof typeof modes;

/** Times one pass, and adds the limits that the text ran into to `refusals`. */
function time(target: Target, label: string, mode: Mode, text: string, refusals: Set<string>) {
  return target.attempt(label, capSeconds, async ({ page }) => {
    await page.prepare({
      ...modes[mode],
      ...(mode === 'Streamed' && { chunk }),
      text,
      hostile: true,
    });
    const result = median([await page.run()]);
    await page.finish();
    for (const code of await page.reported()) refusals.add(code);
    console.error(`${label}: ${formatCell(result)}`);
    return result;
  });
}

async function growthRow(
  target: Target,
  name: string,
  mode: Mode,
  textOf: (size: number) => Promise<string>,
) {
  const row: Row = { Text: name };
  const refusals = new Set<string>();
  for (const [label, size] of Object.entries(sizes)) {
    row[label] = await time(
      target,
      `${name}, ${mode}, ${label}`,
      mode,
      await textOf(size),
      refusals,
    );
  }
  const large = row['1 MB'];
  const Growth = ratio(large, row['100 kB']);
  const met = verdict(Growth, mostGrowth).Met === 'yes' || (isFigure(large) && large.value < quick);
  return { ...row, Growth, Refused: [...refusals].join(', ') || none, Met: met ? 'yes' : 'NO' };
}

/** The greatest count that the default limits let through, found by asking the renderer. */
function countUnderLimits({ page }: Tab<Driver>, attack: Attack): Promise<number> {
  const isAccepted = async (count: number) => {
    const text = attack(count);
    if (text.length > sizes['100 kB']) return false;
    await page.rehearse({ ...modes.Whole, text }, false);
    return (await page.reported()).length === 0;
  };
  return greatest(isAccepted, 1 / 16);
}

async function limitRow(target: Target, name: string, attack: Attack): Promise<Row> {
  const count = await target.attempt(name, capSeconds, (tab) => countUnderLimits(tab, attack));
  if (typeof count !== 'number') return { Text: name, Characters: none, Whole: count };
  const text = attack(count) + ending;
  const whole = await time(target, `${name} × ${count}`, 'Whole', text, new Set());
  return { Text: name, Characters: String(text.length), Whole: whole };
}

/** `setUp` ends the tables' titles. */
async function* run(
  session: Session,
  page: string,
  kinds: Record<string, Attack>,
  mode: Mode,
  setUp = '',
) {
  const chosen = Object.entries(kinds).filter(([name]) => session.wants(name));
  if (!session.choices.renderers.includes(ours) || chosen.length === 0) return;
  const target = new Target(session, page);
  const rows: Row[] = [];
  const atLimit: Row[] = [];

  try {
    const answers = async (size: number) => documentOf(session.corpus, 'answers', size / 1000);
    rows.push(await growthRow(target, 'ordinary answers', mode, answers));
    for (const [name, attack] of chosen) {
      const row = await growthRow(target, name, mode, (size) => ofSize(attack, size));
      rows.push(row);
      if (mode === 'Whole' && row.Refused.includes('delimiters'))
        atLimit.push(await limitRow(target, name, attack));
    }
  } finally {
    await target.close();
  }

  yield {
    title: `Growth of hostile text from 100 kB to 1 MB, ${mode.toLowerCase()}${setUp}`,
    note:
      `Script time of one pass, ${mode === 'Whole' ? 'whole' : `in chunks of ${chunk} characters`}, under caps of ${capSeconds} s and ` +
      `${heapCapMb} MB of heap. Met: it grows at most ${mostGrowth} times, or 1 MB takes under a second.`,
    rows,
  };
  yield {
    title: `One block just under limits.delimiters${setUp}`,
    note: 'The longest of each kind that is not refused, to within a sixteenth, and up to 100 kB.',
    rows: atLimit,
  };
}

export const hostile: Suite = (session) => run(session, ours, attacks, 'Whole');

async function* runHtml(session: Session, mode: Mode) {
  yield* run(session, 'rehype-raw', htmlAttacks, mode, ', with rehype-raw');
  yield* run(session, 'raw-html', htmlAttacks, mode, ', with `rawHtml()`');
}

export const hostileHtml: Suite = (session) => runHtml(session, 'Whole');

export const hostileStream: Suite = (session) => run(session, ours, attacks, 'Streamed');

export const hostileHtmlStream: Suite = (session) => runHtml(session, 'Streamed');
