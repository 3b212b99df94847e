import type { Source } from 'sveltedown/citations';
import { noRecording, recordings, sources } from './recordings.js';

export type ModelEvent =
  { type: 'text'; text: string } | { type: 'sources'; sources: Source[] };

/** A rhythm like a network's: milliseconds of silence, then so many characters. */
const bursts = [
  [350, 46],
  [60, 9],
  [240, 71],
  [40, 5],
  [310, 88],
  [120, 23],
  [180, 37],
];

const timesAsked = new Map<string, number>();

const wait = (time: number) =>
  new Promise((done) => setTimeout(done, time));

async function* play(
  answer: string,
): AsyncGenerator<ModelEvent, undefined> {
  for (let at = 0, burst = 0; at < answer.length; burst++) {
    const [silence, length] = bursts[burst % bursts.length];
    await wait(silence);
    yield { type: 'text', text: answer.slice(at, at + length) };
    at += length;
  }
  if (answer === noRecording) return;
  await wait(900);
  yield { type: 'sources', sources };
}

/** Stands in for a server: an answer in bursts, and then its sources. */
export function askModel(question: string): ReadableStream<ModelEvent> {
  // The long transcript numbers its questions.
  const answers = recordings.get(
    question.replace(/^\d+\. /, '').trim(),
  ) ?? [noRecording];
  const times = timesAsked.get(question) ?? 0;
  timesAsked.set(question, times + 1);

  const events = play(answers[times % answers.length]);
  return new ReadableStream({
    async pull(controller) {
      const { value } = await events.next();
      if (value) controller.enqueue(value);
      else controller.close();
    },
  });
}
