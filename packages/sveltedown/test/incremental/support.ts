import * as fc from 'fast-check';
import { expect } from 'vitest';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { Pipeline } from '../../src/pipeline/pipeline.js';
import { toSettings } from '../../src/pipeline/settings.js';

const env = globalThis.process?.env ?? import.meta.env;

/** `PROPERTY_RUNS=50` makes every property test fifty times as long. */
export function runs(count) {
  return {
    numRuns: Math.ceil(count * Number(env.PROPERTY_RUNS ?? 1)),
    seed: Number(env.PROPERTY_SEED ?? 1),
  };
}

export function pipelineFor(options = {}) {
  return new Pipeline(toSettings(options, []));
}

/** The prefixes of `text` that chunks of the given sizes, taken in turn, lead to. */
export function* prefixes(text, sizes = [1]) {
  for (let end = 0, count = 0; end < text.length; count++) {
    end += sizes[count % sizes.length];
    yield text.slice(0, end);
  }
}

/** As `toEqual`, which is too slow to call at every chunk. */
function isSame(a, b) {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
  const keys = [...Object.keys(a), ...Object.keys(b).filter((key) => !(key in a))];
  return a.length === b.length && keys.every((key) => isSame(a[key], b[key]));
}

export function expectSameTree(actual, expected, text) {
  if (!isSame(actual, expected)) expect(actual, JSON.stringify(text)).toEqual(expected);
}

/** Streams `text`, and compares the tree with a whole parse after every chunk, positions included. */
export function expectExact(text, options = {}, sizes = [1]) {
  const pipeline = options instanceof Pipeline ? options : pipelineFor(options);
  const document = new IncrementalDocument(pipeline);
  for (const prefix of prefixes(text, sizes)) {
    expectSameTree(document.update(prefix).tree, renderDocument(pipeline, prefix).tree, prefix);
  }
}

/** The tree that is shown for `text` while `streaming`, after it arrived in the given chunks. */
export function streamedTree(text, options = {}, sizes = [text.length]) {
  const document = new IncrementalDocument(pipelineFor(options));
  return [...prefixes(text, sizes)].map((prefix) => document.update(prefix, true)).at(-1).tree;
}

/** How many characters the parser is handed while the last `tail` characters of `text` arrive. */
export function parsedCharacters(
  text,
  options = {},
  { tail = 1280, size = 16, streaming = true } = {},
) {
  const pipeline = pipelineFor(options);
  const document = new IncrementalDocument(pipeline);
  const start = text.length - tail;
  document.update(text.slice(0, start), streaming);

  let count = 0;
  const { parse } = pipeline;
  pipeline.parse = (source, around) => {
    count += source.length;
    return parse(source, around);
  };
  for (const prefix of prefixes(text.slice(start), [size])) {
    document.update(text.slice(0, start + prefix.length), streaming);
  }
  return count;
}

/** A start, and then as many whole units as reach `size`. */
export const sized = ([start, unit], size) => start + unit.repeat(Math.ceil(size / unit.length));

/**
 * Streams the end of `text` in 40 chunks. Gives the characters parsed for each, and how many runs of
 * the plugins had over 2,000 characters.
 */
export function streamWork(text, options) {
  const pipeline = pipelineFor(options);
  const document = new IncrementalDocument(pipeline);
  const chunks = 40;
  const start = text.length - 16 * chunks;
  for (const end of [start - 100, start]) document.update(text.slice(0, end), true);

  const work = { text, parsed: 0, longRuns: 0 };
  const { parse, transform } = pipeline;
  pipeline.parse = (source, around) => {
    work.parsed += source.length / chunks;
    return parse(source, around);
  };
  pipeline.transform = (tree, run) => {
    if (run.text.length - run.from > 2000) work.longRuns++;
    return transform.call(pipeline, tree, run);
  };
  for (const prefix of prefixes(text.slice(start), [16])) {
    work.tree = document.update(text.slice(0, start + prefix.length), true).tree;
  }
  return work;
}

const words = 'a few plain words that run on for a while, and then some more';

// prettier-ignore
const inlines = [
  'a', 'b c', 'word ', ' ', '  ', '\t', words, `${words} ${words} ${words} ${words} `, '*', '**', '_',
  '__', '~~', '~', '`', '``', '*a*', '**b** ', '`c`', '~~d~~', '[', ']', '(', ')', '![', '[a]', '[b][a]',
  '[A][]', '![a]', '[t](u)', '](', '"t"', "'", '[^1]', '[^n]', '<', '>', '<b>', '</b>', '<br>', '<i>x</i>',
  '<!--', '-->', '<http://a.b>', 'http://a.b', 'www.a.b', 'a@b.c', '&amp;', '&', ';', '\\', '\\*', '|', ' | ',
  ':', '#', '-', '.', '1', '!', 'é', '中', '😀', 'x_y', '\0',
];

// prettier-ignore
const markers = [
  '- ', '* ', '+ ', '-', '1. ', '2. ', '10) ', '-\t', '-     ', '> ', '>', '>\t', ' ', '  ', '   ', '    ',
  '\t', '# ', '## ', '- [ ] ', '- [x] ', '[^1]: ', '[^n]:',
];

// prettier-ignore
const wholeLines = [
  '', '', '', '', ' ', '---', '===', '***', '-', '```', '```', '```js a=b', '````', '~~~', '[a]: /u',
  '[A]: /v "t"', '[b]:', '"title"', '| a | b |', '| - | :-: |', 'a | b', '-|-', '|-|', '<div>', '</div>',
  '<p>', '<table>', '<td>', '</table>', '<pre>', '</pre>', '<details>', '</details>', '<x>', '# a', '# a 1',
];

const joined = (parts, maxLength) =>
  fc.array(parts, { maxLength, size: 'max' }).map((list) => list.join(''));

/** Markdown rich in markers. `extra` adds fragments, which may stand in a line or as a whole one. */
export function markdown(extra = []) {
  const marker = fc.constantFrom(...markers);
  const content = fc.oneof(
    joined(fc.constantFrom(...inlines, ...extra, ...extra), 5),
    fc.constantFrom(...wholeLines, ...extra),
    fc.constantFrom(words, `${words} ${words}`),
  );
  const end = fc.constantFrom('\n', '\n', '\n', '\n', '\n', '\n\n', '\n\n', '\r\n');
  const line = fc.tuple(fc.oneof(fc.constant(''), joined(marker, 2)), content, end);
  const loose = line.map((parts) => parts.join(''));

  // Random lines seldom stay inside one container for long, which is where parsing resumes.
  const body = fc.oneof(
    joined(loose, 5),
    joined(
      content.map((text) => `${text}\n`),
      6,
    ).map((code) => '```\n' + code + code),
    joined(
      content.map((text) => `| ${text} | ${words}\n`),
      5,
    ).map((rows) => `a|b\n-|-\n${rows}`),
    joined(
      line.map(([, text, end]) => `- ${words} ${text}${end}`),
      5,
    ),
    joined(
      line.map(([, text]) => `${words} ${words} ${text}\n`),
      5,
    ),
  );
  // prettier-ignore
  const containers = fc.constantFrom(
    ['', ''], ['', ''], ['> ', '> '], ['- ', '  '], ['1. ', '   '], ['- x\n  - ', '    '], ['> - ', '>   '],
    ['- > ', '  > '], ['-\t', '\t'], ['- [x] ', '  '], ['> ', ''],
  );
  const nested = fc
    .tuple(containers, joined(body, 2))
    .map(([[first, rest], text]) => first + text.replace(/\n(?=[^])/g, `\n${rest}`));
  return joined(fc.oneof(loose, loose, nested), 6);
}

export const chunkSizes = fc.array(
  fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 60 })),
  {
    minLength: 1,
    maxLength: 5,
  },
);

/** Checks `expectExact` on generated markdown. The result must be awaited. */
export function checkExact(options, { extra = [], count = 25 } = {}) {
  const pipeline = pipelineFor(options);
  return fc.assert(
    fc.property(markdown(extra), chunkSizes, (text, sizes) => expectExact(text, pipeline, sizes)),
    runs(count),
  );
}
