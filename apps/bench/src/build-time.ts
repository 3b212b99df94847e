import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { compile, preprocess, type PreprocessorGroup } from 'svelte/compiler';
import { median, ratio, verdict, type Row, type Table } from './harness/report.ts';
import type { Corpus } from './texts/corpus.ts';

const pageCount = 500;
const answersPerPage = 4;
const root = join(import.meta.dirname, '../node_modules/.build-time');
const layout = join(root, 'Layout.svelte');

const tools = {
  sveltedown: async () => (await import('@sveltedown/preprocess')).markdown({ layout }),
  // Without Prism, which it would otherwise run: neither tool highlights here.
  mdsvex: async () =>
    (await import('mdsvex')).mdsvex({ extensions: ['.md'], layout, highlight: false }),
} as Record<string, () => Promise<PreprocessorGroup>>;

const pagePaths = () =>
  readdirSync(root).flatMap((name) => (name.endsWith('.md') ? join(root, name) : []));

const steps: Record<string, (preprocessor: PreprocessorGroup) => Promise<unknown>> = {
  async 'vite build'(preprocessor) {
    const { build } = await import('vite');
    const { svelte } = await import('@sveltejs/vite-plugin-svelte');
    const options = { extensions: ['.svelte', '.md'], preprocess: preprocessor, onwarn() {} };
    return build({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: [svelte({ ...options, configFile: false })],
      build: { write: false, rolldownOptions: { input: join(root, 'main.js') } },
    });
  },
  async 'the preprocessor alone'(preprocessor) {
    for (const filename of pagePaths()) {
      await preprocess(readFileSync(filename, 'utf8'), preprocessor, { filename });
    }
  },
};

/** The answers that mdsvex can build. It fails on braces and `<` in prose, and we do not. */
async function usableAnswers({ answer }: Corpus): Promise<string[]> {
  const mdsvex = await tools.mdsvex();
  const usable: string[] = [];
  for (const text of new Set(Array.from({ length: 1000 }, (_, index) => answer(index)))) {
    try {
      compile((await preprocess(text, mdsvex, { filename: join(root, 'a.md') })).code, {});
      usable.push(text);
    } catch {
      // Left out for both.
    }
  }
  return usable;
}

/** Writes a blog: each page has front matter, a script, a component and some real answers. */
async function writeSite(corpus: Corpus): Promise<number> {
  const write = (name: string, text: string) => writeFileSync(join(root, name), text);
  const wrapper = (tag: string) =>
    `<script>let { children } = $props();</script><${tag}>{@render children()}</${tag}>`;
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  write('Layout.svelte', wrapper('main'));
  write('Note.svelte', wrapper('aside'));
  write('main.js', "globalThis.pages = import.meta.glob('./*.md');");

  const answers = await usableAnswers(corpus);
  let size = 0;
  for (let page = 0; page < pageCount; page++) {
    const sections = Array.from({ length: answersPerPage }, (_, index) => {
      return `## Part ${index + 1}\n\n${answers[(page * answersPerPage + index) % answers.length]}`;
    });
    const text = [
      `---\ntitle: Page ${page}\ndate: '2026-01-01'\ntags: [one, two]\n---`,
      `<script>\n  import Note from './Note.svelte';\n  const number = ${page};\n</script>`,
      '<Note>\n\nThis is **page** {number}.\n\n</Note>',
      ...sections,
    ].join('\n\n');
    write(`${page}.md`, text);
    size += Buffer.byteLength(text);
  }
  return size;
}

/** Times one step in a new process, as a build runs: loading the tool counts, and nothing is warm. */
async function time(step: string, tool: string): Promise<{ wall: number; cpu: number }> {
  const command = [import.meta.filename, step, tool];
  const env = { ...process.env, NODE_ENV: 'production' };
  const { stdout } = await promisify(execFile)(process.execPath, command, { env });
  return JSON.parse(stdout.trim().split('\n').at(-1)!);
}

/** Build time beside mdsvex. The tools take turns, so that a change in load meets both. */
export async function buildTime(corpus: Corpus, passes = 11): Promise<Table> {
  const size = await writeSite(corpus);
  const rows: Row[] = [];

  for (const step of Object.keys(steps)) {
    const samples = [];
    for (let pass = 0; pass < passes; pass++) {
      samples.push([await time(step, 'sveltedown'), await time(step, 'mdsvex')]);
    }
    for (const clock of ['wall', 'cpu'] as const) {
      const sveltedown = median(samples.map(([ours]) => ours[clock]));
      const mdsvex = median(samples.map(([, theirs]) => theirs[clock]));
      const share = ratio(sveltedown, mdsvex);
      const bound = step === 'vite build' && clock === 'wall' ? 1 : undefined;
      const Step = clock === 'cpu' ? `${step}, CPU time` : step;
      rows.push({ Step, sveltedown, mdsvex, 'Ours ÷ mdsvex': share, ...verdict(share, bound) });
    }
  }

  const kB = (size / pageCount / 1000).toFixed(1);
  const note = `Pages of ${kB} kB with a layout, no highlighting; medians of ${passes} fresh processes.`;
  return { title: `Time to build ${pageCount} markdown pages`, note, rows };
}

if (import.meta.main) {
  const [step, tool] = process.argv.slice(2);
  const [start, startCpu] = [performance.now(), process.cpuUsage()];
  await steps[step](await tools[tool]());
  const { user, system } = process.cpuUsage(startCpu);
  console.log(JSON.stringify({ wall: performance.now() - start, cpu: (user + system) / 1000 }));
}
