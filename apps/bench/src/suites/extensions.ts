import { ratio, verdict } from '../harness/report.ts';
import { ours, type Suite } from '../harness/session.ts';
import { fenceFromLine, streaming } from '../texts/shapes.ts';
import { flatBound, growthTable } from './flat.ts';

const highlighted = 'pre span[style]';

export const think: Suite = async function* (session) {
  yield growthTable(session, 'Inside an open `<think>`, with `rawHtml()`', 'raw-html', [
    { shape: 'think', sizes: [50], setup: 'stream' },
  ]);
};

export const extensions: Suite = async function* (session) {
  const all = { sizes: [200], setup: 'all' };
  yield growthTable(session, 'Flatness with all extensions on', 'extensions', [
    { ...all, shape: 'answers', selector: highlighted },
    { ...all, shape: 'rich' },
    { ...all, shape: 'list' },
    { ...all, shape: 'table' },
    { ...all, shape: 'quote-paragraphs' },
  ]);
};

export const highlight: Suite = async function* (session) {
  if (!session.choices.renderers.includes(ours) || !session.wants('fence')) return;
  const { corpus } = session;
  const rows = [];

  for (const [setup, Extensions] of Object.entries({ code: '`code()`', all: 'all' })) {
    const [early, late] = [20, 1000].map((line) => ({
      label: `${ours} (${setup}), fence from line ${line}`,
      work: streaming(corpus, 'fence', 2, {
        setup,
        selector: highlighted,
        text: fenceFromLine(corpus, line),
      }),
    }));
    const times = await session.measure('extensions', early.work, [early, late]);
    const growth = ratio(times[1], times[0]);
    rows.push({
      Extensions,
      'Line 20': times[0],
      'Line 1,000': times[1],
      Ratio: growth,
      ...verdict(growth, flatBound),
    });
  }
  const note = 'The same timed text, beginning at each of the two lines.';
  yield { title: 'A chunk in a highlighted fence', note, rows };
};
