import { figure, type Figure, type Row } from '../harness/report.ts';
import { ours, peers } from '../harness/session.ts';
import { fastest, markdownTable, rowOf, rowsOf, show } from './read.ts';

const bundle = () => show(rowOf('size', 'AppendOnly').Gzipped);

export const streamedExamples = () =>
  show(rowOf('conformance', 'Examples, a character at a time').Passed);

function beside(Work: string, row: Row, column = ours): Row {
  return { Work, sveltedown: row[column], 'Fastest peer': fastest(peers.map((p) => row[p]))! };
}

export function readmeFigures(): string {
  const frames = rowsOf('app').map((row) => [row.Renderer, row['99th-percentile frame']]);
  const withPlugin = `${ours} + plugin`;
  const rows = [
    beside(
      'A chat with code, math and plugins: 99th-percentile frame, 4× throttle',
      Object.fromEntries(frames),
    ),
    beside(
      'Script for a 16-character chunk at 20 kB of answers, with a plugin',
      rowOf('plugins', 'answers, 20 kB'),
      withPlugin,
    ),
    beside('The same inside one 50 kB table', rowOf('plugins', 'table, 50 kB'), withPlugin),
    beside('Mounting 200 kB', rowOf('mount', 'cold')),
  ];
  return `${markdownTable(rows)}\n\n\`AppendOnly\` adds ${bundle()} to a bundle, gzipped.`;
}

export function frontPageFigures() {
  const share = rowOf('stream', 'answers, 200 kB')['Ours ÷ fastest peer'] as Figure;
  return [
    {
      value: show(figure(1 / share.value, '×')),
      label: 'as fast as the next best renderer, 200\u00a0kB into a stream',
    },
    {
      value: show(rowOf('stream', 'answers, 200 kB')[ours]),
      label: 'to add the next few words, at that length',
    },
    {
      value: streamedExamples(),
      label: 'markdown spec examples checked after every streamed character',
    },
    { value: bundle(), label: 'in your bundle, gzipped, with the parser' },
  ];
}
