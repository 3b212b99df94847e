import type { Driver, Work } from '../pages/kit/driver.ts';
import type { Corpus } from '../texts/corpus.ts';
import { messageOf, UsageError } from './command.ts';
import type { Lab, Tab } from './lab.ts';
import { Profile } from './profile.ts';
import { formatCell, median, type Cell, type Table } from './report.ts';

export const ours = 'sveltedown';
export const peers = [
  'humanspeak',
  'svelte-streamdown',
  'svelte-exmarkdown',
  'streamdown',
  'comark',
];
/** It only ever appends to the DOM, and is not CommonMark, so it is shown but is no peer. */
export const floor = 'streaming-markdown';

const warmUpSeconds = 1.5;
const maxPasses = 25;

export interface Choices {
  renderers: string[];
  shapes?: string[];
  /** In kB. */
  sizes?: number[];
  /** Time after which a case starts no further pass. */
  seconds: number;
  /** Characters in a chunk of the `app` suite. */
  chunk: number;
  /** How many answers each renderer gets in the `steady` suite. */
  sample: number;
  exhaustive: boolean;
  profile: boolean;
}

export interface Case {
  label: string;
  /** The work of a pass, by the pass's number. */
  work(pass: number): Work;
}

/** A group of measurements. It yields each table as soon as that is complete. */
export type Suite = (session: Session) => AsyncIterable<Table>;

/** What the suites of one run share. */
export class Session {
  readonly lab: Lab;
  /** Where the data files are. */
  readonly folder: string;
  readonly corpus: Corpus;
  readonly choices: Choices;
  readonly failures: string[] = [];
  /** Profiles not yet printed. */
  readonly profiles: Table[] = [];

  constructor(lab: Lab, folder: string, corpus: Corpus, choices: Choices) {
    this.lab = lab;
    this.folder = folder;
    this.corpus = corpus;
    this.choices = choices;
  }

  /** Whether the flags select this shape, at this size in kB. */
  wants(shape: string, size?: number): boolean {
    const { shapes, sizes } = this.choices;
    if (shapes && !shapes.includes(shape)) return false;
    return !sizes || size === undefined || sizes.includes(size);
  }

  /** Times `cases` in a fresh page. A failure is recorded, and the run goes on. */
  async measure(page: string, warmUp: Case['work'], cases: Case[]): Promise<Cell[]> {
    try {
      return await this.lab.withTab(page, async (tab: Tab<Driver>) => {
        await this.warmUp(tab, warmUp);
        return this.time(tab, cases);
      });
    } catch (error) {
      const failed = this.fail(cases.map(({ label }) => label).join('; '), error);
      return cases.map(() => failed);
    }
  }

  fail(label: string, error: unknown): Cell {
    if (error instanceof UsageError) throw error;
    this.failures.push(`${label}: ${messageOf(error)}`);
    console.error(`failed: ${this.failures.at(-1)}`);
    return 'failed';
  }

  /** Runs small work until the code is compiled and whatever loads on demand has loaded. */
  async warmUp(tab: Tab<Driver>, work: Case['work']): Promise<void> {
    const end = performance.now() + warmUpSeconds * 1000;
    for (let pass = 1; pass <= 2 || performance.now() < end; pass++) {
      await tab.page.rehearse(work(-pass), pass === 2);
    }
  }

  /**
   * The median over passes, for each case. The cases take turns, so that a change in the machine's
   * speed touches them all alike.
   */
  async time(tab: Tab<Driver>, cases: Case[]): Promise<Cell[]> {
    const runs = cases.map((item) => ({
      ...item,
      samples: [] as number[],
      profile: this.choices.profile ? new Profile() : undefined,
    }));
    const budget = this.choices.seconds * 1000 * cases.length;
    const start = performance.now();

    for (let pass = 0; pass < maxPasses; pass++) {
      const spent = performance.now() - start;
      // A median takes three passes, which only the very slow are spared.
      if (pass > 0 && spent > (pass < 3 ? 3 * budget : budget)) break;
      for (const { work, samples, profile } of runs) {
        await tab.page.prepare(work(pass));
        samples.push(await (profile?.record(tab.devtools, tab.page.run) ?? tab.page.run()));
        await tab.page.finish();
      }
    }

    return runs.map(({ label, samples, profile }) => {
      const result = median(samples);
      console.error(`${label}: ${formatCell(result)} (passes: ${samples.length})`);
      if (profile) this.profiles.push(profile.table(label));
      return result;
    });
  }
}
