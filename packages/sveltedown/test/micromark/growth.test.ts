import { countWork } from './count-work.js';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfm } from 'micromark-extension-gfm';
import { describe, expect, test } from 'vitest';
import { quickenAutolinks } from '../../src/micromark/autolinks.js';
import { failedMarksApart } from '../../src/micromark/failed-marks.js';
import { forLongBlocks } from '../../src/micromark/long-blocks.js';
import { forManyLines } from '../../src/micromark/many-lines.js';
import { plainBlocks } from '../../src/micromark/plain-blocks.js';

/** How many times the work grows when the text grows four times. */
function growth(textOf, count, extensionsFor) {
  const [small, large] = [count, 4 * count].map((size) => {
    const text = textOf(size);
    return countWork(() => fromMarkdown(text, { extensions: extensionsFor(text) }));
  });
  return large / small;
}

const none = () => [];
const manyLines = { plain: none, patched: () => [forManyLines()] };
const autolinks = { plain: () => [gfm()], patched: (text) => [quickenAutolinks(gfm())(text)] };
const failedMarks = { plain: none, patched: () => [failedMarksApart] };
const deepSpans = {
  plain: none,
  patched: () => [plainBlocks({ isTooMarked: () => false, mostNested: 10, onRefused() {} })],
};

describe.for([
  ['lazy lines', manyLines, 1000, (n) => `> a\n${'b\n'.repeat(n)}`],
  ['underlined headings', manyLines, 500, (n) => 'a\n=\n'.repeat(n)],
  ['many containers', manyLines, 400, (n) => '> a\n\n'.repeat(n)],
  ['marks in a URL', autolinks, 300, (n) => `www.a.b/${'.'.repeat(n)}a`],
  ['words after a bracket', autolinks, 150, (n) => `www.a.b [${'a '.repeat(n)}`],
  ['marks that start nothing', failedMarks, 800, (n) => 'a & `b` '.repeat(n)],
  ['nested emphasis', deepSpans, 60, (n) => `${'*a '.repeat(n)}b${' a*'.repeat(n)}`],
])('with %s', ([, { plain, patched }, count, textOf]) => {
  // If this fails after an upgrade, micromark has mended it, and our reach into it can go.
  test("micromark's own work grows faster than the text", () => {
    expect(growth(textOf, count, plain)).toBeGreaterThan(6);
  });

  test('ours grows with the text', () => {
    expect(growth(textOf, count, patched)).toBeLessThan(4.5);
  });
});

test('what stands between emphasis markers adds to their work, and does not multiply it', () => {
  const extraWork = (lines, extensions) => {
    const [plain, marked] = ['a ', 'a* '].map((word) =>
      countWork(() => fromMarkdown('`b`\n'.repeat(lines) + word.repeat(200), { extensions })),
    );
    return marked - plain;
  };
  const growthWith = (extensions) => extraWork(2000, extensions) / extraWork(500, extensions);
  expect(growthWith([])).toBeGreaterThan(3);
  expect(extraWork(2000, [forLongBlocks()])).toBeLessThan(extraWork(2000, []) / 5);
});
