import type { Tab } from '../harness/lab.ts';
import type { Checker } from '../pages/conformance.ts';
import { randomChunks } from './chunks.ts';
import { hasRawHtml, needsTrust, type Example } from './examples.ts';
import { known } from './known.ts';
import { defaultMode, optionsOf, type Mode } from './modes.ts';
import { describe, type Tally } from './tally.ts';

type Page = Tab<Checker>['page'];

function modeOf(example: Example): Mode {
  const rawHtml = hasRawHtml(example);
  return { gfm: example.spec === 'GFM', rawHtml, trusted: rawHtml || needsTrust(example) };
}

const nameOf = ({ spec, example }: Example) => `${spec} ${example}`;

export async function checkAgainstSpec(page: Page, examples: Example[], tally: Tally) {
  // Imported late, as the command itself builds it.
  const { toHtml } = await import('sveltedown/core');

  for (const example of examples) {
    const { spec, markdown, html } = example;
    const mode = modeOf(example);
    const group = `${spec}, ${mode.rawHtml ? 'with' : 'without'} raw HTML`;

    await tally.check(group, nameOf(example), async () => {
      const ours = await toHtml(markdown, optionsOf(mode));
      const differences = await page.compare(markdown, mode, ours, html);
      const entry = known.find(
        (entry) => entry.spec === spec && entry.examples.includes(example.example),
      );
      if (!entry) return differences.map(describe);
      if (!mode.rawHtml) return ['Only an example with raw HTML may be listed.'];

      const differing = differences.map(({ where }) => where).join(' and ');
      if (differing === entry.where.join(' and ')) return 'listed';
      if (!differing) return ['It passes now. Take it out of conformance/known.ts.'];
      return [`It is listed for ${entry.where.join(' and ')}.`, ...differences.map(describe)];
    });
  }
}

/** Each example is streamed with the options that the spec needs, and with the defaults. */
export async function streamExamples(page: Page, examples: Example[], tally: Tally) {
  for (const example of examples) {
    const chunks = example.markdown.split('');
    await tally.check('Examples, a character at a time', nameOf(example), async () => [
      ...(await page.stream(chunks, modeOf(example))).map(describe),
      ...(await page.stream(chunks, defaultMode)).map((found) => `by default, ${describe(found)}`),
    ]);
  }
}

export async function streamAnswers(page: Page, answers: string[], seed: number, tally: Tally) {
  for (const [index, answer] of answers.entries()) {
    const chunks = randomChunks(answer, seed * answers.length + index);
    await tally.check(`Answers, in random chunks (seed ${seed})`, `answer ${index + 1}`, async () =>
      (await page.stream(chunks, defaultMode)).map(describe),
    );
  }
}
