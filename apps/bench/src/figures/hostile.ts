import { isFigure, none, type Row } from '../harness/report.ts';
import { markdownTable, rowOf, show, slowest, tablesOf } from './read.ts';

const suites = ['hostile', 'hostile-stream', 'hostile-html', 'hostile-html-stream'];
const growthTitle = /^Growth of hostile text from 100 kB to 1 MB, /;

const namesOf = (rows: Row[]) => rows.map(({ Text }) => `\`${show(Text)}\``).join(', ') || none;

/** One row for each set-up, in place of one for each text. */
export function hostileSummary(): string {
  const tables = suites.flatMap(tablesOf).filter(({ title }) => growthTitle.test(title));
  const summary = tables.map(({ title, rows: [, ...rows] }): Row => {
    const missed = rows.filter(({ Met }) => Met !== 'yes');
    const isCapped = (row: Row) => !isFigure(row['1 MB']);
    return {
      'Set-up': title.replace(growthTitle, ''),
      'About linear, or quick': `${rows.length - missed.length} of ${rows.length}`,
      'Slowest 100 kB': slowest(rows.map((row) => row['100 kB'])) ?? none,
      'Grow faster': namesOf(missed.filter((row) => !isCapped(row))),
      'Pass a cap': namesOf(missed.filter(isCapped)),
    };
  });
  const ordinary = show(rowOf('hostile', 'ordinary answers')['100 kB']);
  const atLimit = tablesOf('hostile').find(({ title }) => title.includes('limits.delimiters'));
  const block = show(slowest(atLimit?.rows.map(({ Whole }) => Whole) ?? []));
  const comparison = `Ordinary answers take ${ordinary} for 100 kB. One block just under \`limits.delimiters\` takes up to ${block}.`;
  return `${markdownTable(summary)}\n\n${comparison}`;
}
