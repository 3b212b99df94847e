import { messageOf } from '../harness/command.ts';
import type { Row } from '../harness/report.ts';
import type { Difference } from '../pages/conformance.ts';

const context = 80;

/** Both sides, from a little before the place where they part. */
export function describe({ where, got, expected }: Difference): string {
  let same = 0;
  while (same < got.length && got[same] === expected[same]) same++;
  const near = (text: string) =>
    JSON.stringify(text.slice(Math.max(0, same - context), same + context));
  return `${where}\n    got      ${near(got)}\n    expected ${near(expected)}`;
}

/** What a check found: its problems, or that it differs only as listed. */
export type Outcome = string[] | 'listed';

/** Counts outcomes by group, and prints each failure as it comes. */
export class Tally {
  #groups = new Map<string, { passed: number; listed: number; failed: number }>();

  async check(group: string, name: string, run: () => Promise<Outcome>): Promise<void> {
    const counts = this.#groups.get(group) ?? { passed: 0, listed: 0, failed: 0 };
    this.#groups.set(group, counts);
    const outcome = await run().catch((error) => [`threw: ${messageOf(error)}`]);

    if (outcome === 'listed') counts.listed++;
    else if (outcome.length === 0) counts.passed++;
    else {
      counts.failed++;
      console.log(`FAILED ${name} (${group})\n  ${outcome.join('\n  ')}\n`);
    }
  }

  total(kind: 'passed' | 'failed'): number {
    return [...this.#groups.values()].reduce((sum, counts) => sum + counts[kind], 0);
  }

  get rows(): Row[] {
    return [...this.#groups].map(([group, { passed, listed, failed }]) => ({
      Check: group,
      Passed: `${passed}`,
      'Listed below': `${listed}`,
      Failed: `${failed}`,
    }));
  }
}
