// Compiles and renders every spec example, with and without Svelte syntax.
// Usage: pnpm run conformance <folder with commonmark.json and gfm.json>
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { markdown } from '@sveltedown/preprocess';
import { findTextChange, outline, parseHtml, renderFile, renderReference } from './compare.ts';

interface Example {
  example: number;
  markdown: string;
  html: string;
}

const folder = process.argv[2];
if (!folder) {
  console.error('Give the folder that holds commonmark.json and gfm.json.');
  process.exit(2);
}

/** Where the result is meant to differ: by file and example, with Svelte syntax on or off. */
const intended: Record<string, string> = {
  'commonmark.json 98 on': 'two rules at the top are empty front matter',
  'commonmark.json 98 off': 'two rules at the top are empty front matter',
  'commonmark.json 91 on': 'markdown does not reach into an attribute',
  'commonmark.json 163 on': 'an unknown component is text, so its content is markdown',
  'commonmark.json 182 on': 'CDATA is text',
  'commonmark.json 191 on': 'indented markup inside an open element is no code block',
  'commonmark.json 524 on': 'an unknown tag with no end tag is text, so it hides no link',
  'commonmark.json 536 on': 'an unknown tag with no end tag is text, so it hides no link',
  'commonmark.json 622 on': 'attributes need no space between them, as in a browser',
  'commonmark.json 180 off': 'a processing instruction is dropped whole, not up to its first >',
  'commonmark.json 629 off': 'CDATA is dropped whole, not up to its first >',
  'gfm.json 653 on': "files are trusted, so GitHub's tag filter is off",
  'gfm.json 653 off': "files are trusted, so GitHub's tag filter is off",
};

type Outcome = 'same' | 'same text' | 'compiled' | 'intended' | 'failed';

/** Throws unless the HTML is right or, where the example has raw HTML, at least all its text is. */
async function check(
  { markdown: text, html }: Example,
  gfm: boolean,
  svelte: boolean,
): Promise<Outcome> {
  const actual = await renderFile(markdown({ svelte, gfm, headingIds: false, onwarn() {} }), text);
  if (!actual) return 'compiled';
  const expected = parseHtml(html);
  if (outline(actual) === outline(expected)) return 'same';

  if (/<[a-z/!?]/i.test(text)) {
    const change = findTextChange(actual, expected);
    if (change) throw new Error(change);
    return 'same text';
  }
  // remark-gfm adds classes of its own. The pipeline has its own conformance run.
  if (gfm && outline(actual) === outline(await renderReference(text))) return 'same';
  throw new Error(`${outline(actual)} should be ${outline(expected)}`);
}

for (const svelte of [true, false]) {
  for (const file of ['commonmark.json', 'gfm.json']) {
    const examples = JSON.parse(
      readFileSync(resolve(process.env.INIT_CWD ?? '', folder, file), 'utf8'),
    ) as Example[];
    const counts: Record<Outcome, number> = {
      same: 0,
      'same text': 0,
      compiled: 0,
      intended: 0,
      failed: 0,
    };

    for (const example of examples) {
      const key = `${file} ${example.example} ${svelte ? 'on' : 'off'}`;
      const outcome = await check(example, file === 'gfm.json', svelte).catch((error: Error) => {
        // The compiler's errors have names of their own, and none of them is intended.
        if (key in intended && error.name === 'Error') return 'intended' as const;
        console.error(`${key}: ${error.message}`);
        process.exitCode = 1;
        return 'failed' as const;
      });
      counts[outcome]++;
    }
    const summary = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
    console.log(`${file}, svelte: ${svelte}: ${summary.join(', ')}`);
  }
}
