import { CapError, type Tab } from '../harness/lab.ts';
import type { Cell } from '../harness/report.ts';
import type { Session } from '../harness/session.ts';
import type { Driver, Work } from '../pages/kit/driver.ts';
import { documentOf } from '../texts/shapes.ts';

export const modes = {
  Whole: { setup: 'whole' },
  Streamed: { setup: 'stream', chunk: 16, total: true },
} satisfies Record<string, Partial<Work>>;

/** Keeps one warm page, and opens another when a text has broken it. */
export class Target {
  #session: Session;
  #page: string;
  #tab?: Tab<Driver>;

  constructor(session: Session, page: string) {
    this.#session = session;
    this.#page = page;
  }

  async attempt<Result>(
    label: string,
    capSeconds: number,
    work: (tab: Tab<Driver>) => Promise<Result>,
  ): Promise<Result | Cell> {
    try {
      const tab = this.#tab ?? (await this.#open());
      tab.capSeconds = capSeconds;
      return await work(tab);
    } catch (error) {
      await this.close();
      if (!(error instanceof CapError)) return this.#session.fail(label, error);
      console.error(`${label}: ${error.message}`);
      return error.message;
    }
  }

  async close(): Promise<void> {
    await this.#tab?.close();
    this.#tab = undefined;
  }

  async #open(): Promise<Tab<Driver>> {
    const tab = (this.#tab = await this.#session.lab.open<Driver>(this.#page));
    const text = documentOf(this.#session.corpus, 'answers', 10);
    await this.#session.warmUp(tab, (pass) => ({
      ...modes[pass % 2 ? 'Whole' : 'Streamed'],
      text,
    }));
    return tab;
  }
}
