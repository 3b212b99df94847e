import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { equal, optionDepth } from '../../src/base/equal.js';
import { citations } from '../../src/extensions/citations/plain.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { repair } from '../../src/extensions/repair/index.js';
import { tags } from '../../src/extensions/tags/index.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { toSettings } from '../../src/pipeline/settings.js';
import {
  chunkSizes,
  expectExact,
  expectSameTree,
  markdown,
  parsedCharacters,
  pipelineFor,
  prefixes,
  runs,
  sized,
} from '../incremental/support.js';
import { elements, textOf } from './syntax-support.js';

const own = (startsOpen = false) =>
  tags({ think: { startsOpen }, search: {}, 'tool-call': { attributes: ['name'], literal: true } });
const others = () => [citations({ sources: ['/1'] }), math({ output: 'mathml' }), repair()];
const words = 'Weigh both routes, and then think again. '.repeat(7);

// prettier-ignore
const extra = [
  '<think>', '<think>\n', '</think>', '\n</think>', '\n</think>\n', '<tool-call>', '<tool-call name="a">\n',
  '</tool-call>', '<tool-call/>', '<search>', '</search>', '[1]',
];
const start = fc.constantFrom(
  '',
  '',
  '<think>\n',
  '<think>\n```\n',
  '<tool-call>',
  '> <tool-call>',
  '<think>\n<tool-call>',
);

describe.for([
  ['tags alone', [own()]],
  ['startsOpen', [own(true)]],
  ['other extensions', [own(), ...others()]],
  ['rawHtml', [rawHtml(), own()]],
])('with %s', ([, extensions]) => {
  const pipeline = pipelineFor({ extensions });
  const check = (test, count) =>
    fc.assert(
      fc.property(start, markdown(extra), chunkSizes, (first, text, sizes) =>
        test(first + text, sizes),
      ),
      runs(count),
    );

  it('the tree equals a whole parse at every chunk', () =>
    check((text, sizes) => expectExact(text, pipeline, sizes), 30));

  it('it settles once streaming is turned off', () =>
    check((text, sizes) => {
      const document = new IncrementalDocument(pipeline);
      for (const prefix of prefixes(text, sizes)) document.update(prefix, true);
      expectSameTree(document.update(text, false).tree, renderDocument(pipeline, text).tree, text);
    }, 20));

  it.each([
    `a\n<tool-call>${words}😀\n${words}</tool-call> b\n\nc`,
    `- <tool-call>\n  ${words}\n\n  ${words}\n- b`,
    `${words}<think> ${words}${words}</think> a`,
    `${words}<tool-call> ${words}${words}</tool-call> a`,
    `<think>\n\`\`\`\n${`${words}\n`.repeat(3)}</think>\n\`\`\`js\na\n\`\`\`\n`,
  ])('it is exact in a long tag (%#)', (text) => expectExact(text, pipeline, [7, 1, 1, 9]));
});

describe('a chunk parses no more at 40 kB than at 4 kB', () => {
  it.for([
    ['a thought', ['<think>\n', 'Weigh **both** routes [1].\n\n- north\n- south\n\n']],
    ['a thought that starts open', ['', 'Weigh **both** routes [1].\n\n'], true],
    ['its first paragraph', ['', 'Weigh both routes, and then think again. '], true],
    ['one that has its open tag after all', ['<think>\n', 'Weigh **both** routes [1].\n\n'], true],
    ['a literal body on one line', ['<tool-call name="a">{"b":"', '<p>__c__ `d`</p>\\n']],
    ['a literal body of many lines', ['I look.\n<tool-call>\n[\n', '  { "a": "*b*" },\n']],
    ['a literal body in a thought', ['<think>\n<tool-call>\n[\n', '  { "a": "*b*" },\n']],
  ])('inside %s', ([, block, startsOpen]) => {
    const options = { extensions: [own(startsOpen), ...others()] };
    for (const streaming of [true, false]) {
      const parsed = (size) =>
        parsedCharacters(sized(block, size), options, { streaming, tail: 640 });
      const short = parsed(4000);
      expect(short).toBeLessThan(20_000);
      expect(parsed(40_000)).toBeLessThanOrEqual(short * 1.2);
    }
  });
});

describe('while streaming', () => {
  function* frames(text, startsOpen) {
    const document = new IncrementalDocument(
      pipelineFor({ extensions: [own(startsOpen), ...others()] }),
    );
    for (const prefix of prefixes(text)) yield [prefix, document.update(prefix, true).tree];
  }
  const find = (tree, name) => elements(tree, ({ tagName }) => tagName === name)[0];

  it.each([
    ['<think>\nPlan:\n\n1. Dig\n\n- Sow\n\n## Then\n</think>\nDone.\n'],
    ['They want a sum, so I add.\n</think>\n\nIt is **12**.\n', true],
    ['<think>\nThey want a sum.\n</think>\n\nIt is 12.', true],
    ['Bees dance <think>a study</think> daily.'],
    ['<think>\n```js\nlet a;\n</think>\nDone.'],
    ['<think>a</think>\n<search>\nb\n</search>\n<tool-call name="c d">e</tool-call> f'],
  ])(
    'no tag shows, no text goes, and the thought is open until it closes in %j',
    (text, startsOpen) => {
      let before = '';
      for (const [prefix, tree] of frames(text, startsOpen)) {
        const shown = textOf(tree).replace(/\s/g, '');
        expect(shown, prefix).not.toMatch(/[<>]/);
        expect(shown.slice(0, before.length), prefix).toBe(before);
        before = shown;
        if (!startsOpen && !prefix.includes('<think>')) continue;
        expect(Boolean(find(tree, 'think').data?.open), prefix).toBe(!prefix.includes('</think>'));
        if (text.startsWith('Bees')) expect(find(find(tree, 'p'), 'think')).toBeDefined();
      }
    },
  );

  it.each(['', 'I look. '])('a literal body after %j is as typed so far', (lead) => {
    const body = `{"a": "__b__ [c](d *e", "f": "${words}",\n"g": "\`h $i"}`;
    const from = `${lead}<tool-call>`.length;
    for (const [prefix, tree] of frames(`${lead}<tool-call>${body}</tool-call>`)) {
      if (prefix.length < from) continue;
      const call = find(tree, 'tool-call');
      expect(textOf(call).trimEnd()).toBe(body.slice(0, prefix.length - from).trimEnd());
      expect(Boolean(call.data.open), prefix).toBe(!prefix.endsWith('</tool-call>'));
    }
  });

  it('a long thought that arrives in one piece is closed by its close tag', () => {
    const document = new IncrementalDocument(pipelineFor({ extensions: [own()] }));
    const { tree } = document.update(`<think>\n${`${words}\n\n`.repeat(30)}</think>`, true);
    expect(find(tree, 'think').data?.open).toBeUndefined();
  });

  it('a tag that was cut off is not open, and half its close tag stays hidden', () => {
    const document = new IncrementalDocument(pipelineFor({ extensions: [own()] }));
    const call = find(document.update('<tool-call>a</tool', false, true).tree, 'tool-call');
    expect([textOf(call), call.data.open]).toEqual(['a', undefined]);
  });
});

it('gives equal extensions for equal options, and only for those', () => {
  const same = (a, b) =>
    equal(toSettings({ extensions: [a] }, []), toSettings({ extensions: [b] }, []), optionDepth);
  expect([same(own(), own()), same(own(), own(true))]).toEqual([true, false]);
});
