import { parseArgs } from 'node:util';
import { checkAgainstSpec, streamAnswers, streamExamples } from './conformance/checks.ts';
import { hasRawHtml, needsTrust, readExamples } from './conformance/examples.ts';
import { known } from './conformance/known.ts';
import { Tally } from './conformance/tally.ts';
import { record } from './figures/record.ts';
import { buildPackages } from './harness/build.ts';
import { dataFolder, readAnswers, runCommand, UsageError } from './harness/command.ts';
import { Lab, type Tab } from './harness/lab.ts';
import { formatTable } from './harness/report.ts';
import type { Checker } from './pages/conformance.ts';

const method = `Both sides are compared as DOM trees. Set aside: serialisation (the order of \
attributes, quotes, character references, the last line break), white space alone between blocks, \
and in the GFM examples class="contains-task-list" on a list and class="task-list-item" on an item. \
A task box must have aria-label="Task", which the spec lacks. \
Examples with raw HTML run with rehype-raw and \`trusted\`. Streams are compared with nothing set aside.`;

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    allowNegative: true,
    options: {
      build: { type: 'boolean', default: true },
      stream: { type: 'boolean', default: true },
      record: { type: 'boolean' },
      seed: { type: 'string', default: '1' },
    },
  });
  if (!/^\d{1,6}$/.test(values.seed)) {
    throw new UsageError(`--seed takes a whole number below a million, not "${values.seed}".`);
  }
  const folder = dataFolder(positionals, 'conformance');
  const examples = [...readExamples(folder, 'CommonMark'), ...readExamples(folder, 'GFM')];
  const answers = readAnswers(folder);

  if (values.build) buildPackages();
  const tally = new Tally();
  const lab = await Lab.start({ build: values.build });
  try {
    await lab.withTab('conformance', async ({ page }: Tab<Checker>) => {
      await checkAgainstSpec(page, examples, tally);
      if (!values.stream) return;
      await streamExamples(page, examples, tally);
      await streamAnswers(page, answers, Number(values.seed), tally);
    });
  } finally {
    await lab.close();
  }

  const listed = known.map(({ spec, examples, where, reason }) => ({
    Examples: `${spec} ${examples.join(', ')}`,
    In: where.join(', '),
    Reason: reason,
  }));
  const trusted = examples
    .filter((example) => needsTrust(example) && !hasRawHtml(example))
    .map(({ spec, example }) => `${spec} ${example}`);

  console.log(formatTable({ title: 'Conformance', note: method, rows: tally.rows }));
  console.log(formatTable({ title: 'Examples with raw HTML that differ', rows: listed }));
  console.log(`These need \`trusted\` for their URL scheme: ${trusted.join(', ')}.\n`);
  console.log(`${tally.total('passed')} passed, ${tally.total('failed')} failed`);
  if (values.record) record('conformance', [{ title: 'Conformance', rows: tally.rows }]);
  return tally.total('failed') === 0;
});
