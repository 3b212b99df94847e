import { isFigure, none, ratio, verdict, type Row } from '../harness/report.ts';
import { ours, type Suite } from '../harness/session.ts';
import type { Work } from '../pages/kit/driver.ts';
import type { Corpus } from '../texts/corpus.ts';
import { documentOf, shapes } from '../texts/shapes.ts';
import { fastestPeer } from './peers.ts';

const size = 200;

/** Mounting real answers. Each pass has its own first line, so that no cache knows the text. */
export function mounting(corpus: Corpus, size: number, setup = 'whole') {
  const text = documentOf(corpus, 'answers', size);
  const { selector } = shapes.answers;
  return (pass: number): Work => ({ setup, text: `Pass ${pass}\n\n${text}`, selector });
}

export const mount: Suite = async function* (session) {
  if (!session.wants('answers', size)) return;
  const { corpus, choices } = session;

  async function time(renderer: string, setup: string) {
    const item = { label: `${renderer}, mounting (${setup})`, work: mounting(corpus, size, setup) };
    const [cell] = await session.measure(renderer, mounting(corpus, 20, setup), [item]);
    return cell;
  }

  const cold: Row = {};
  for (const renderer of choices.renderers) cold[renderer] = await time(renderer, 'whole');

  function row(label: string, times: Row, bound: number): Row {
    const share = ratio(times[ours], cold[fastestPeer(cold) ?? none]);
    return { Mount: label, ...times, 'Ours ÷ fastest peer': share, ...verdict(share, bound) };
  }

  const rows = [row('cold', cold, 1)];
  if (choices.renderers.includes(ours)) {
    rows.push(row('from `cache`', { [ours]: await time(ours, 'cached') }, 0.5));
    rows.push(row('through `<Hast>`', { [ours]: await time(ours, 'hast') }, 0.5));
  }
  const note = 'Every ratio is to the fastest peer mounting cold.';
  yield { title: `Script time to mount ${size} kB of answers`, note, rows };

  const share = ratio(cold[ours], cold['svelte-exmarkdown']);
  if (isFigure(share)) {
    yield {
      title: 'Mounting cold, beside the peer with the same parser',
      rows: [{ 'Ours ÷ svelte-exmarkdown': share, ...verdict(share, 1) }],
    };
  }
};
