import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { equal, optionDepth } from '../../src/base/equal.js';
import { alerts } from '../../src/extensions/alerts/index.js';
import { citations } from '../../src/extensions/citations/plain.js';
import { cjk } from '../../src/extensions/cjk/index.js';
import { math } from '../../src/extensions/math/index.js';
import { patterns } from '../../src/extensions/patterns/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { toSettings } from '../../src/pipeline/settings.js';
import {
  checkExact,
  chunkSizes,
  expectExact,
  expectSameTree,
  markdown,
  parsedCharacters,
  pipelineFor,
  prefixes,
  runs,
  sized,
  streamWork,
} from '../incremental/support.js';
import { spell } from './prose-support.js';

const sources = () => [1, 2, 3, 4, 5].map((n) => ({ title: `T${n}`, url: `/${n}` }));
const both = () => [
  citations({ sources: () => sources() }),
  patterns({ mention: /\B@(\w+)/, version: /\bv\d+(?:\.\d+)*/ }),
];
const phrases = () => [patterns({ phrase: /plain words|and then/ })];
const all = () => [...both(), rawHtml(), math({ output: 'mathml' }), alerts(), cjk()];
const extra = [
  '[1]',
  '[1, 2]',
  '[2][3]',
  '[9]',
  '【1】',
  '【',
  '】',
  '@',
  '@ann',
  ' v1.2',
  '中文字符',
];

const setups = [
  ['citations and mentions', both()],
  ['a pattern of several words', phrases()],
  ['the other extensions too', all()],
];

describe.for(setups)('with %s', ([, extensions]) => {
  it('the tree equals a whole parse at every chunk', async () => {
    await checkExact({ extensions }, { extra, count: 30 });
    const sentence =
      'Use plain words [1, 2] &amp; ask @ann of v1.2, 蜜蜂会跳舞【3】蜜蜂 and then. ';
    expectExact(sentence.repeat(10), { extensions }, [1, 3]);
  });

  it('it settles once streaming is turned off', async () => {
    const pipeline = pipelineFor({ extensions });
    const property = fc.property(markdown(extra), chunkSizes, (text, sizes) => {
      const document = new IncrementalDocument(pipeline);
      for (const prefix of prefixes(text, sizes)) document.update(prefix, true);
      expectSameTree(document.update(text, false).tree, renderDocument(pipeline, text).tree, text);
    });
    await fc.assert(property, runs(20));
  });
});

it.each(['script', 'option'])(
  'stays exact where a late </%s> changes the text before it',
  (name) => {
    const words = 'Weigh both routes [1], and then think again. '.repeat(8);
    expectExact(`${words}<${name}> ${words}${words}</${name}> a`, { extensions: all() }, [7]);
  },
);

describe('a chunk costs no more at 40 kB than at 4 kB', () => {
  const blocks = [
    [
      'a paragraph',
      ['', 'Bees dance [1][2], says @ann, and then they hum in plain words [3, 4]. '],
    ],
    ['a Chinese paragraph', ['', '蜜蜂会跳舞来告诉同伴花的位置【1】，它们也会发出声音【2】。']],
    ['a list', ['', '- Bees dance [1], says @ann.\n']],
    ['a table', ['| a | b |\n| - | - |\n', '| Bees [1] | @ann |\n']],
  ];

  it.for(blocks)('in %s', ([, block]) => {
    for (const streaming of [true, false]) {
      const parsed = (size) =>
        parsedCharacters(sized(block, size), { extensions: all() }, { streaming, tail: 640 });
      const short = parsed(4000);
      expect(parsed(40_000)).toBeLessThanOrEqual(short * 1.2);
      expect(short).toBeLessThan(20_000);
    }
  });

  it('with a pattern of several words', () => {
    const work = streamWork(sized(blocks[0][1], 40_000), { extensions: phrases() });
    expect(work.parsed).toBeLessThan(1000);
    expect(work.longRuns).toBeLessThanOrEqual(1);
  });
});

describe('while streaming', () => {
  function frames(text) {
    const document = new IncrementalDocument(pipelineFor({ extensions: all() }));
    return [...prefixes(text)].map((prefix) => spell(document.update(prefix, true).tree));
  }

  it.each([
    [
      'Bees dance [1][2], and hum [3, 4]. Ants do not【5】.',
      'Bees dance ‹1›‹2›, and hum ‹3›‹4›. Ants do not‹5›.',
    ],
    ['Bees[1] and **ants【2, 3】** hum.', 'Bees‹1› and ants‹2›‹3› hum.'],
    ['See [1](/a) and [2] too', 'See 1 and ‹2› too'],
  ])('no bracket shows and no chip is taken back in %j', (text, expected) => {
    const shown = frames(text);
    shown.forEach((frame, index) =>
      expect(frame.startsWith(shown[index - 1] ?? ''), frame).toBe(true),
    );
    expect(shown.at(-1)).toBe(expected);
  });

  it('a match becomes an element only once its word is whole, and stays one', () => {
    const found = frames('Ask @anna, **@bo** of v1.2.3. 问@li，好').map((frame) =>
      (frame.match(/‹.*?›/g) ?? []).join(''),
    );
    const whole = ['‹mention:anna›', '‹mention:bo›', '‹version:v1.2.3›', '‹mention:li›'];
    const steps = found.filter((frame, index) => frame !== found[index - 1]);
    expect(steps).toEqual([0, 1, 2, 3, 4].map((count) => whole.slice(0, count).join('')));
  });
});

it('gives equal extensions for equal options, and only for those', () => {
  const same = (a, b) =>
    equal(toSettings({ extensions: a }, []), toSettings({ extensions: b }, []), optionDepth);
  expect(same(both(), both())).toBe(true);
  expect(same([patterns({ a: /a/ })], [patterns({ a: /a/i })])).toBe(false);
  expect(same([citations({ sources })], [citations({ sources: sources().slice(1) })])).toBe(false);
});
