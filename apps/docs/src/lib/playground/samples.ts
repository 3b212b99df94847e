import answer from './samples/answer.md?raw';
import hostile from './samples/hostile.md?raw';
import languages from './samples/languages.md?raw';
import tour from './samples/tour.md?raw';
import widgets from './samples/widgets.md?raw';

function longTable(rows: number): string {
  const lines = Array.from({ length: rows }, (_, index) => {
    const n = index + 1;
    return `| ${n} | ${n ** 2} | \`${n.toString(2)}\` | ${n % 2 ? 'odd' : '**even**'} |\n`;
  });
  return `# One long table\n\n| n | Square | Binary | Parity |\n| -: | -: | -: | - |\n${lines.join('')}`;
}

/** Name → markdown. */
export const samples: Record<string, string> = {
  'A tour': tour,
  'A chat answer': answer,
  'A long transcript': Array.from({ length: 10 }, () => answer).join('\n---\n\n'),
  'One long table': longTable(400),
  'Data as widgets': widgets,
  'Other scripts': languages,
  'Hostile text': hostile,
  'A blank page': '',
};
