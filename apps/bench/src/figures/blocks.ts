import { floor, peers } from '../harness/session.ts';
import { readmeFigures, streamedExamples } from './headlines.ts';
import { hostileSummary } from './hostile.ts';
import { markdownTable, rowsOf, show } from './read.ts';

function mounting(): string {
  const [cold, ...warm] = rowsOf('mount');
  const own = [cold, ...warm].map((row) => ({
    Renderer: `sveltedown, ${show(row.Mount)}`,
    Time: row.sveltedown,
    '÷ fastest peer': row['Ours ÷ fastest peer'],
  }));
  return markdownTable([...own, ...peers.map((peer) => ({ Renderer: peer, Time: cold[peer] }))]);
}

function machine(): string {
  const facts = rowsOf('machine').filter(({ Part }) => Part !== 'Load at the start');
  return `${facts.map(({ Part, Value }) => `${show(Part)} ${show(Value)}`).join('; ')}.`;
}

/** What goes between `<!-- figures: name -->` and `<!-- end -->`, by name. */
export const blocks: Record<string, () => string> = {
  app: () =>
    markdownTable(rowsOf('app'), ['Frames over 16.7 ms', 'Frames', 'Coloured blocks', 'Formulas']),
  plugins: () => markdownTable(rowsOf('plugins')),
  stream: () => markdownTable(rowsOf('stream'), [floor]),
  flat: () => markdownTable(rowsOf('flat'), ['20 kB']),
  steady: () => markdownTable(rowsOf('steady'), ['Frames']),
  mount: mounting,
  memory: () => markdownTable(rowsOf('memory')),
  size: () => markdownTable(rowsOf('size'), ['Accepted', 'Barred packages in it']),
  hostile: hostileSummary,
  chart: () => markdownTable(rowsOf('chart'), ['Markdown alone']),
  'large-chart': () => markdownTable(rowsOf('chart', 1)),
  gantt: () => markdownTable(rowsOf('gantt')),
  'build-time': () =>
    markdownTable(rowsOf('build-time').filter(({ Step }) => !show(Step).endsWith('CPU time'))),
  conformance: () =>
    `For ${streamedExamples()} examples of the CommonMark and GFM specs, the page equals that of \`<Markdown>\` after every character.`,
  machine,
  headlines: readmeFigures,
};
