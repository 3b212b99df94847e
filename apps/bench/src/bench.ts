import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { buildTime } from './build-time.ts';
import { record } from './figures/record.ts';
import { appRoot, buildPackages } from './harness/build.ts';
import { dataFolder, readAnswers, runCommand, UsageError } from './harness/command.ts';
import { Lab } from './harness/lab.ts';
import { describeMachine } from './harness/machine.ts';
import { formatTable, type Table } from './harness/report.ts';
import { floor, ours, peers, Session, type Choices, type Suite } from './harness/session.ts';
import { app } from './suites/app.ts';
import { chart } from './suites/chart.ts';
import { extensions, highlight, think } from './suites/extensions.ts';
import { extremes, flat, flatProp, remarkGfm } from './suites/flat.ts';
import { gantt } from './suites/gantt.ts';
import { hostile, hostileHtml, hostileHtmlStream, hostileStream } from './suites/hostile.ts';
import { memory } from './suites/memory.ts';
import { mount } from './suites/mount.ts';
import { growingProp, layout, smallChunks, stream } from './suites/peers.ts';
import { plugins } from './suites/plugins.ts';
import { steady } from './suites/steady.ts';
import { createCorpus } from './texts/corpus.ts';
import { attacks, htmlAttacks } from './texts/hostile.ts';
import { shapes } from './texts/shapes.ts';

const suites: Record<string, Suite> = {
  app,
  plugins,
  stream,
  'growing-prop': growingProp,
  layout,
  'small-chunks': smallChunks,
  steady,
  mount,
  flat,
  'flat-prop': flatProp,
  'remark-gfm': remarkGfm,
  extremes,
  memory,
  think,
  extensions,
  highlight,
  chart,
  gantt,
  hostile,
  'hostile-html': hostileHtml,
  'hostile-stream': hostileStream,
  'hostile-html-stream': hostileHtmlStream,
  'build-time': async function* ({ corpus, choices }) {
    if (!choices.shapes && !choices.sizes && !choices.profile) yield await buildTime(corpus);
  },
};

const renderers = [ours, ...peers, floor];
const scopedPackages: Record<string, string> = {
  humanspeak: '@humanspeak/svelte-markdown',
  comark: '@comark/svelte',
};
const packages = [
  ...renderers.map((name) => scopedPackages[name] ?? name),
  'svelte',
  'react',
  'mdsvex',
  'shiki',
  'katex',
  '@observablehq/plot',
  'uplot',
];

function pick(flag: string, given: string | undefined, known: string[]): string[] | undefined {
  const names = given?.split(',');
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new UsageError(`--${flag} has no "${unknown}". Choose from: ${known.join(', ')}.`);
}

function positive(flag: string, given: string): number {
  if (Number(given) > 0) return Number(given);
  throw new UsageError(`--${flag} takes a number above 0, not "${given}".`);
}

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    allowNegative: true,
    options: {
      suites: { type: 'string' },
      shapes: { type: 'string' },
      sizes: { type: 'string' },
      renderers: { type: 'string' },
      seconds: { type: 'string', default: '1.5' },
      chunk: { type: 'string', default: '16' },
      sample: { type: 'string', default: '40' },
      build: { type: 'boolean', default: true },
      exhaustive: { type: 'boolean', default: false },
      profile: { type: 'boolean', default: false },
      record: { type: 'boolean', default: false },
    },
  });
  const { profile, exhaustive, build } = values;
  const choices: Choices = {
    renderers: pick('renderers', values.renderers, renderers) ?? (profile ? [ours] : renderers),
    shapes: pick('shapes', values.shapes, Object.keys({ ...shapes, ...attacks, ...htmlAttacks })),
    sizes: values.sizes?.split(',').map((size) => positive('sizes', size)),
    seconds: positive('seconds', values.seconds),
    chunk: Math.ceil(positive('chunk', values.chunk)),
    sample: Math.ceil(positive('sample', values.sample)),
    exhaustive,
    profile,
  };
  if (values.record && (profile || values.shapes || values.sizes || values.renderers)) {
    throw new UsageError('--record takes whole suites, with all renderers and no profiler.');
  }
  const chosen = pick('suites', values.suites, Object.keys(suites)) ?? Object.keys(suites);
  return {
    folder: dataFolder(positionals, 'bench'),
    chosen,
    choices,
    build,
    records: values.record,
  };
}

function save(results: object): string {
  const path = join(appRoot, 'results', 'latest.json');
  mkdirSync(join(path, '..'), { recursive: true });
  writeFileSync(path, `${JSON.stringify(results, null, 2)}\n`);
  return relative(process.env.INIT_CWD ?? '.', path);
}

await runCommand(async () => {
  const { folder, chosen, choices, build, records } = readArguments();
  const corpus = createCorpus(readAnswers(folder));
  if (build) buildPackages();
  const lab = await Lab.start({ build, readable: choices.profile });
  const session = new Session(lab, folder, corpus, choices);
  const date = new Date();
  const machine = describeMachine(lab.browserVersion, packages);
  const tables: Table[] = [];

  try {
    for (const name of chosen) {
      const firstTable = tables.length;
      for await (const table of suites[name](session)) {
        if (table.rows.length === 0) continue;
        const ready = [table, ...session.profiles.splice(0)];
        tables.push(...ready);
        console.log(ready.map(formatTable).join('\n'));
      }
      if (records) record(name, tables.slice(firstTable));
    }
    if (records) record('machine', [machine]);
  } finally {
    await lab.close();
  }

  const { failures } = session;
  if (tables.length + failures.length === 0) throw new UsageError('No case matches these flags.');
  const verdicts = tables.flatMap((table) => table.rows.map((row) => row.Met));
  const count = (verdict: string) => verdicts.filter((cell) => cell === verdict).length;
  const seconds = Math.round((Date.now() - date.getTime()) / 1000);

  console.log(formatTable(machine));
  for (const failure of failures) console.log(`- Failed: ${failure}`);
  console.log(`${count('yes')} targets met, ${count('NO')} missed, in ${seconds} s.`);
  console.log(`Every pass is in ${save({ date, choices, machine, tables, failures })}.`);
  return failures.length === 0;
});
