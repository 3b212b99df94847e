import { isFigure, none, ratio, verdict, type Row, type Table } from '../harness/report.ts';
import { ours, peers, type Session, type Suite } from '../harness/session.ts';
import type { Work } from '../pages/kit/driver.ts';
import { sizeLabel, streaming, type ShapeName } from '../texts/shapes.ts';

/** `bound` is the most that ours may take, as a share of the fastest peer's time. */
const cases: { shape: ShapeName; size: number; bound: number }[] = [
  { shape: 'answers', size: 20, bound: 0.5 },
  { shape: 'answers', size: 200, bound: 0.1 },
  { shape: 'fence', size: 50, bound: 0.8 },
  { shape: 'list', size: 50, bound: 0.05 },
  { shape: 'table', size: 50, bound: 0.05 },
];

/** Past this many milliseconds a chunk, one pass in small chunks takes over a quarter of a minute. */
const slowChunk = 50;

/** The rows of the main table, from which the others learn which peers are slow. */
const mainRows = new Map<string, Row>();

export function fastestPeer(row: Row): string | undefined {
  const timeOf = (peer: string) => (isFigure(row[peer]) ? row[peer].value : Infinity);
  return peers.filter((peer) => isFigure(row[peer])).sort((a, b) => timeOf(a) - timeOf(b))[0];
}

function isSlow(label: string, renderer: string): boolean {
  const row = mainRows.get(label) ?? {};
  const time = row[renderer];
  const mayBeLeft = renderer !== ours && renderer !== fastestPeer(row);
  return mayBeLeft && isFigure(time) && time.value > slowChunk;
}

/** Without a `variant`, this is the main table, which has the targets. */
async function compare(session: Session, title: string, variant?: Partial<Work>): Promise<Table> {
  const { corpus, choices } = session;
  const rows: Row[] = [];

  for (const { shape, size, bound } of cases) {
    if (!session.wants(shape, size)) continue;
    const label = `${shape}, ${sizeLabel(size)}`;
    const warmUp = streaming(corpus, shape, 2, variant);
    const work = streaming(corpus, shape, size, variant);
    const row: Row = { Text: label };

    for (const renderer of choices.renderers) {
      const item = { label: `${renderer}, ${label}`, work };
      const leftOut = variant && !choices.exhaustive && isSlow(label, renderer);
      [row[renderer]] = leftOut ? ['not run'] : await session.measure(renderer, warmUp, [item]);
    }
    if (!variant) mainRows.set(label, row);
    const share = ratio(row[ours], row[fastestPeer(row) ?? none]);
    rows.push({ ...row, 'Ours ÷ fastest peer': share, ...(!variant && verdict(share, bound)) });
  }

  const anyLeftOut = rows.some((row) => Object.values(row).includes('not run'));
  const note = `Not run: over ${slowChunk} ms a chunk in the first table. --exhaustive runs these.`;
  return { title, note: anyLeftOut ? note : undefined, rows };
}

export const stream: Suite = async function* (session) {
  yield compare(session, 'Script time for a 16-character chunk');
};

/** The main table gives us a `TextStream` and @humanspeak its `writeChunk`. Here both get a prop. */
export const growingProp: Suite = async function* (session) {
  const rows: Row[] = [];
  const both = [ours, 'humanspeak'];
  const setup = 'prop';
  if (!both.every((name) => session.choices.renderers.includes(name))) return;

  for (const { shape, size } of cases.filter((item) => session.wants(item.shape, item.size))) {
    const row: Row = { Text: `${shape}, ${sizeLabel(size)}` };
    for (const renderer of both) {
      const [warmUp, work] = [2, size].map((kB) => streaming(session.corpus, shape, kB, { setup }));
      const label = `${renderer} (${setup}), ${row.Text}`;
      [row[renderer]] = await session.measure(renderer, warmUp, [{ label, work }]);
    }
    rows.push({ ...row, Ratio: ratio(row[ours], row.humanspeak) });
  }
  yield { title: 'Script time for a 16-character chunk, both through a growing prop', rows };
};

export const layout: Suite = async function* (session) {
  yield compare(session, 'Script and layout time for a 16-character chunk', { layout: true });
};

export const smallChunks: Suite = async function* (session) {
  yield compare(session, 'Script time for a 4-character chunk', { chunk: 4 });
};
