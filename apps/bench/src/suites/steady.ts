import { readAnswers, readRecentAnswers } from '../harness/command.ts';
import type { Tab } from '../harness/lab.ts';
import type { Row } from '../harness/report.ts';
import { ours, type Session, type Suite } from '../harness/session.ts';
import type { Driver } from '../pages/kit/driver.ts';

const chunk = 4;

/** The most wrong frames and idle frames in 1,000, and the most characters held back. */
const bounds = { wrong: 2, idle: 80, held: 60 };

/** `count` items, evenly spread over the list. */
function sampleOf(all: string[], count: number): string[] {
  const length = Math.min(count, all.length);
  return Array.from({ length }, (_, index) => all[Math.floor((index * all.length) / length)]);
}

async function count(session: Session, renderer: string, name: string, texts: string[]) {
  const row: Row = { Renderer: renderer, Answers: `${texts.length} of ${name}` };
  const total = { frames: 0, wrong: 0, idle: 0, held: 0 };
  try {
    await session.lab.withTab(renderer, async ({ page }: Tab<Driver>) => {
      for (const text of texts) {
        const { frames, wrong, idle, held } = await page.steadiness(text, chunk);
        total.frames += frames;
        total.wrong += wrong;
        total.idle += idle;
        total.held = Math.max(total.held, held);
      }
    });
  } catch (error) {
    return { ...row, Wrong: session.fail(`${renderer}, steady`, error) };
  }

  const [wrong, idle] = [total.wrong, total.idle].map((part) => (1000 * part) / total.frames);
  const isMet = wrong <= bounds.wrong && idle <= bounds.idle && total.held <= bounds.held;
  console.error(`${renderer}, ${row.Answers}: ${JSON.stringify(total)}`);
  return {
    ...row,
    Frames: String(total.frames),
    Wrong: wrong.toFixed(1),
    'Add nothing': idle.toFixed(0),
    'Most held back': String(total.held),
    ...(renderer === ours && {
      Target: `≤ ${Object.values(bounds).join(', ')}`,
      Met: isMet ? 'yes' : 'NO',
    }),
  };
}

/** It counts and does not time. All renderers get a sample of the answers, and ours all of them too. */
export const steady: Suite = async function* (session) {
  const { folder, choices } = session;
  if (choices.shapes || choices.sizes || choices.profile) return;
  const recent = readRecentAnswers(folder);
  const sample = sampleOf(recent, choices.sample);
  const rows: Row[] = [];

  for (const renderer of choices.renderers) {
    rows.push(await count(session, renderer, 'recent-answers.json', sample));
  }
  if (choices.renderers.includes(ours)) {
    if (sample.length < recent.length) {
      rows.push(await count(session, ours, 'recent-answers.json', recent));
    }
    rows.push(await count(session, ours, 'llm-answers.json', readAnswers(folder)));
  }
  yield {
    title: `Frames in 1,000 that are wrong or add nothing, in ${chunk}-character chunks`,
    rows,
  };
};
