import { parseArgs } from 'node:util';
import { buildPackages, packageOf } from './harness/build.ts';
import { runCommand } from './harness/command.ts';
import { figure, formatTable, none, type Row } from './harness/report.ts';
import { breakdown, weigh } from './size/weigh.ts';

const heavy = /shiki|katex|mermaid|parse5/;
const parser = /^(micromark|mdast-|remark-|unified$)/;

/** `bound` is an alarm, in kB. `barred` matches the names of packages that must stay out. */
const imports = [
  { name: 'AppendOnly', app: 'WithAppendOnly', bound: 80, barred: [heavy] },
  { name: 'Hast', app: 'WithHast', bound: 28, barred: [heavy, parser] },
];

await runCommand(async () => {
  const { values } = parseArgs({
    allowNegative: true,
    options: { build: { type: 'boolean', default: true }, parts: { type: 'boolean' } },
  });
  if (values.build) buildPackages();
  const empty = await weigh('Empty');
  const rows: Row[] = [];

  for (const { name, app, bound, barred } of imports) {
    const weight = await weigh(app);
    const added = weight.gzipped - empty.gzipped;
    const packages = new Set(weight.modules.map(({ file }) => packageOf(file)));
    const intruders = [...packages].filter((name) => barred.some((rule) => rule.test(name)));
    const met = added <= bound && intruders.length === 0;
    if (!met || values.parts) console.log(formatTable(breakdown(name, weight, empty)));
    rows.push({
      Import: name,
      Gzipped: figure(added, 'kB'),
      Target: `≤ ${bound} kB`,
      'Barred packages in it': intruders.join(', ') || none,
      Met: met ? 'yes' : 'NO',
    });
  }

  const title = `Size over an empty Svelte app of ${empty.gzipped.toFixed(1)} kB`;
  console.log(formatTable({ title, rows }));
  return rows.every((row) => row.Met === 'yes');
});
