import { parseArgs } from 'node:util';
import { record } from './figures/record.ts';
import { buildPackages, packageOf } from './harness/build.ts';
import { runCommand } from './harness/command.ts';
import { figure, formatTable, none, type Row } from './harness/report.ts';
import { breakdown, weigh } from './size/weigh.ts';

const heavy = /shiki|katex|mermaid|parse5/;
const parser = /^(micromark|mdast-|remark-|unified$)/;

/**
 * In kB. Past its `alarm`, an import is reported, and the check fails unless that size has been
 * looked into and `accepted`: the performance page says what fills it. `barred` matches the names of
 * packages that must stay out.
 */
const imports = [
  { name: 'AppendOnly', app: 'WithAppendOnly', alarm: 80, accepted: 93, barred: [heavy] },
  { name: 'Hast', app: 'WithHast', alarm: 28, accepted: 33.5, barred: [heavy, parser] },
];

await runCommand(async () => {
  const { values } = parseArgs({
    allowNegative: true,
    options: {
      build: { type: 'boolean', default: true },
      parts: { type: 'boolean' },
      record: { type: 'boolean' },
    },
  });
  if (values.build) buildPackages();
  const empty = await weigh('Empty');
  const rows: Row[] = [];
  let allPass = true;

  for (const { name, app, alarm, accepted, barred } of imports) {
    const weight = await weigh(app);
    const added = weight.gzipped - empty.gzipped;
    const packages = new Set(weight.modules.map(({ file }) => packageOf(file)));
    const intruders = [...packages].filter((name) => barred.some((rule) => rule.test(name)));
    const met = added <= alarm && intruders.length === 0;
    const passes = added <= accepted && intruders.length === 0;
    allPass &&= passes;
    if (!passes || values.parts) console.log(formatTable(breakdown(name, weight, empty)));
    rows.push({
      Import: name,
      Gzipped: figure(added, 'kB'),
      Target: `≤ ${alarm} kB`,
      Accepted: `≤ ${accepted} kB`,
      'Barred packages in it': intruders.join(', ') || none,
      Met: met ? 'yes' : 'NO',
    });
  }

  const title = `Size over an empty Svelte app of ${empty.gzipped.toFixed(1)} kB`;
  console.log(formatTable({ title, rows }));
  if (values.record) record('size', [{ title, rows }]);
  return allPass;
});
