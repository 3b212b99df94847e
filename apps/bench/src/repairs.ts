import { parseArgs } from 'node:util';
import { readExamples } from './conformance/examples.ts';
import { buildPackages } from './harness/build.ts';
import { dataFolder, readAnswers, readRecentAnswers, runCommand } from './harness/command.ts';
import { formatTable } from './harness/report.ts';
import type { Comparison } from './repairs/compare.ts';

type Result = Comparison & { name: string };

const isChanged = ({ rules }: Result) => rules.length > 0;

function printChanges(title: string, results: Result[], show: boolean): void {
  const changed = results.filter(isChanged);
  const rows = changed.map(({ name, rules }) => ({ Text: name, Rules: rules.join(', ') }));
  console.log(formatTable({ title: `${title}: ${changed.length} of ${results.length}`, rows }));
  for (const { name, difference } of show ? changed : []) {
    console.log(`${name}\n\n~~~diff\n${difference.join('\n')}\n~~~\n`);
  }
}

function printStrayMarkup(answers: Result[]): void {
  const kinds = new Set(
    answers.flatMap(({ before, after }) => [...before, ...after].map(({ kind }) => kind)),
  );
  const count = (side: 'before' | 'after', kind?: string) =>
    String(
      answers.filter((answer) => answer[side].some((found) => !kind || found.kind === kind)).length,
    );
  const rows = [...kinds, undefined].map((kind) => ({
    Kind: kind ?? 'Any',
    Before: count('before', kind),
    After: count('after', kind),
  }));
  console.log(formatTable({ title: `Answers with stray markup, of ${answers.length}`, rows }));
  for (const { name, after } of answers) {
    for (const { kind, line } of after)
      console.log(`- Left in ${name}. ${kind}: ${line.slice(0, 80)}`);
  }
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    allowNegative: true,
    options: {
      build: { type: 'boolean', default: true },
      show: { type: 'boolean', default: false },
    },
  });
  const folder = dataFolder(positionals, 'repairs');
  const examples = [...readExamples(folder, 'CommonMark'), ...readExamples(folder, 'GFM')];
  const files = { 'llm-answers': readAnswers(folder), 'recent-answers': readRecentAnswers(folder) };

  if (values.build) buildPackages();
  // These import the build.
  const { compare } = await import('./repairs/compare.ts');
  const { math } = await import('sveltedown/math');

  const ofExamples: Result[] = [];
  for (const { spec, example, markdown } of examples) {
    ofExamples.push({ name: `${spec} ${example}`, ...(await compare(markdown, [])) });
  }
  const ofAnswers: Result[] = [];
  const extensions = [math({ output: 'mathml' })];
  for (const [file, answers] of Object.entries(files)) {
    for (const [index, text] of answers.entries()) {
      ofAnswers.push({ name: `${file} ${index + 1}`, ...(await compare(text, extensions)) });
    }
  }

  printChanges('Spec examples that repair() changes', ofExamples, values.show);
  printChanges('Answers that repair() changes', ofAnswers, values.show);
  printStrayMarkup(ofAnswers);
  const harms = ofAnswers.flatMap(({ name, harm }) => harm.map((what) => `In ${name} it ${what}.`));
  console.log(
    `\n${harms.join('\n') || 'No answer loses a word, or has its code or formulas changed.'}`,
  );
  return harms.length === 0;
});
