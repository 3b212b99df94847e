import { ratio, verdict, type Row, type Table } from '../harness/report.ts';
import { ours, type Session, type Suite } from '../harness/session.ts';
import { sizeLabel, streaming, type ShapeName } from '../texts/shapes.ts';

export const flatBound = 1.5;
const baseSize = 2;

export interface Growth {
  shape: ShapeName;
  /** In kB. The last is compared with 2 kB. */
  sizes: number[];
  setup?: string;
  selector?: string;
  /** Reported, with no target. */
  unbounded?: boolean;
}

const flatShapes: ShapeName[] = [
  'answers',
  'fence',
  'list',
  'table',
  'fence-in-item',
  'quote-paragraphs',
  'quote-lines',
  'nested-list',
];

/** How our time for a chunk changes with the length of the text before it. */
export async function growthTable(session: Session, title: string, page: string, list: Growth[]) {
  const table: Table = { title, rows: [] };
  if (!session.choices.renderers.includes(ours)) return table;

  for (const { shape, sizes, unbounded, ...more } of list) {
    const chosen = [baseSize, ...sizes].filter((size) => session.wants(shape, size));
    if (chosen.length === 0) continue;
    const cells = await session.measure(
      page,
      streaming(session.corpus, shape, baseSize, more),
      chosen.map((size) => ({
        label: `${ours} (${more.setup ?? 'stream'}), ${shape}, ${sizeLabel(size)}`,
        work: streaming(session.corpus, shape, size, more),
      })),
    );
    const times: Row = Object.fromEntries(chosen.map((size, at) => [sizeLabel(size), cells[at]]));
    const growth = ratio(times[sizeLabel(sizes.at(-1)!)], times[sizeLabel(baseSize)]);
    table.rows.push({
      Text: shape,
      ...times,
      'Longest ÷ 2 kB': growth,
      ...(!unbounded && verdict(growth, flatBound)),
    });
  }
  return table;
}

export const flat: Suite = async function* (session) {
  const list = flatShapes.map((shape) => ({ shape, sizes: [20, 200] }));
  yield growthTable(session, 'Flatness: our time for a chunk, by length', ours, list);
};

/** The first read of `content + chunk` copies all of it. That is most of the growth here. */
export const flatProp: Suite = async function* (session) {
  const list = flatShapes.map((shape) => ({ shape, sizes: [200], setup: 'prop' }));
  yield growthTable(
    session,
    'Flatness with `content += chunk` in place of a `TextStream`',
    ours,
    list,
  );
};

export const remarkGfm: Suite = async function* (session) {
  const list = flatShapes.map((shape) => ({ shape, sizes: [200], setup: 'remark-gfm' }));
  yield growthTable(session, 'Flatness with `remarkPlugins={[remarkGfm]}`', ours, list);
};

export const extremes: Suite = async function* (session) {
  yield growthTable(session, 'At the greatest length that is allowed by default', ours, [
    { shape: 'answers', sizes: [2000], unbounded: true },
    { shape: 'fence', sizes: [2000], unbounded: true },
  ]);
  yield growthTable(session, 'Inside one long paragraph', ours, [
    { shape: 'paragraph', sizes: [50], unbounded: true },
  ]);
};
