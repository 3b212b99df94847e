import type { Tab } from '../harness/lab.ts';
import { none, ratio, verdict, type Cell, type Row } from '../harness/report.ts';
import { floor, ours, type Session, type Suite } from '../harness/session.ts';
import type { Driver } from '../pages/kit/driver.ts';
import { sizeLabel, streaming, timedLength, type ShapeName } from '../texts/shapes.ts';
import { fastestPeer } from './peers.ts';

interface Size {
  /** In kB. */
  size: number;
  /** The most that ours may take with the plugin, as a share of the fastest peer's time. */
  bound: number;
  /** How many characters are timed for a peer. */
  peerTimed?: number;
}

/** Peers take up to half a second for each chunk of the long block, so fewer chunks are timed. */
const longBlock = { size: 50, bound: 0.1, peerTimed: 160 };

const groups: { shape: ShapeName; sizes: Size[] }[] = [
  { shape: 'answers', sizes: [{ size: 20, bound: 1 }] },
  { shape: 'fence', sizes: [{ size: 50, bound: 1 }] },
  { shape: 'list', sizes: [{ size: 5, bound: 1 }, longBlock] },
  { shape: 'table', sizes: [{ size: 5, bound: 1 }, longBlock] },
];

const withPlugin = `${ours} + plugin`;

/** The set-up behind each of a renderer's columns. All grow a prop by `+=`. */
function columnsOf(renderer: string): Record<string, string> {
  if (renderer === ours) return { [ours]: 'prop', [withPlugin]: 'external-links' };
  return { [renderer]: renderer === 'humanspeak' ? 'prop' : 'stream' };
}

/** A renderer's cells for each size of one shape, from one page. */
async function measure(session: Session, renderer: string, shape: ShapeName, sizes: Size[]) {
  const { corpus, lab } = session;
  const columns = Object.entries(columnsOf(renderer));
  const rowOf = (cells: Cell[]): Row =>
    Object.fromEntries(columns.map(([column], at) => [column, cells[at]]));

  try {
    return await lab.withTab(renderer, async (tab: Tab<Driver>) => {
      for (const [, setup] of columns) {
        await session.warmUp(tab, streaming(corpus, shape, 2, { setup }));
      }
      const rows: Row[] = [];
      for (const { size, peerTimed = timedLength } of sizes) {
        const timed = renderer === ours ? timedLength : peerTimed;
        const cases = columns.map(([column, setup]) => ({
          label: `${column}, ${shape}, ${sizeLabel(size)}`,
          work: streaming(corpus, shape, size, { setup, timed }),
        }));
        rows.push(rowOf(await session.time(tab, cases)));
      }
      return rows;
    });
  } catch (error) {
    const failed = session.fail(`${renderer}, ${shape}`, error);
    return sizes.map(() => rowOf(columns.map(() => failed)));
  }
}

export const plugins: Suite = async function* (session) {
  const renderers = session.choices.renderers.filter((name) => name !== floor);
  const rows: Row[] = [];

  for (const { shape, sizes } of groups) {
    const chosen = sizes.filter(({ size }) => session.wants(shape, size));
    if (chosen.length === 0 || renderers.length === 0) continue;
    const measured: Row[][] = [];
    for (const renderer of renderers)
      measured.push(await measure(session, renderer, shape, chosen));

    for (const [at, { size, bound }] of chosen.entries()) {
      const times: Row = Object.assign({}, ...measured.map((cells) => cells[at]));
      const share = ratio(times[withPlugin], times[fastestPeer(times) ?? none]);
      rows.push({
        Text: `${shape}, ${sizeLabel(size)}`,
        ...times,
        'With plugin ÷ fastest peer': share,
        ...verdict(share, bound),
      });
    }
  }

  yield {
    title: 'Script time for a 16-character chunk, with a plugin',
    note: `All grow by \`content += chunk\`. Our plugin is rehype-external-links, and the peers have none. In a list or table of ${sizeLabel(longBlock.size)}, peers are timed over the last ${longBlock.peerTimed} characters.`,
    rows,
  };
};
