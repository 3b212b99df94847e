import { describe, expect, test } from 'vitest';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { plainText, textOf } from '../../src/base/tree.js';
import { expectSameTree, pipelineFor, prefixes } from '../incremental/support.js';
import { cutOf } from './cut-of.js';

const accent = '\u0301';
const tone = '\u{1F3FB}';

const piecesOf = (text) => plainText(text).children.map((child) => textOf(child));

describe('text that is slow to lay out', () => {
  test.for([
    ['accents', accent, 5500],
    ['accents between invisible characters', `${accent.repeat(4)}\u2060`, 5500],
    ['accents between comments', `${accent.repeat(4)}<!>`, 7500],
    ['accents at the start of lines', `<b\n>${accent.repeat(4)}</b>`, 13_000],
    ['accents as references', '&#769;', 30_000],
    ['accents as named references', '&tdot;', 6500],
    ['Thai vowels', '\u0E33', 400],
    ['Thai vowels as references', '&#3635;', 1300],
    ['skin tones', tone, 500],
    ['skin tones between Thai vowels', `${tone}\u0E33`, 500],
    ['skin tones as references', '&#127995;', 1500],
    ['skin tones as references with no end', '&#127995', 1500],
    ['skin tones as hexadecimal references', '&#X001F3fb;', 1700],
    ['changes of direction', 'aא', 27_000],
    ['Arabic letters and digits', '\u0627\u0661', 27_000],
  ])('text of %s stops being markdown early', ([, unit, before]) => {
    expect(cutOf(`a${unit.repeat(50_000)}`)).toBeLessThan(before);
  });

  test('is reported, and all of it shows', () => {
    const text = `a${accent.repeat(50_000)}z`;
    const { tree, errors } = renderDocument(pipelineFor({}), text);
    expect(errors.map(({ code }) => code)).toEqual(['limit-density']);
    expect(textOf(tree).replace('\n', '')).toBe(text);
  });

  test.for([
    ['marks', `a${tone.repeat(1200)}\nend`],
    ['directions', `${'aא '.repeat(1500)}\nend`],
  ])('is cut in the same places in a stream: %s', ([, text]) => {
    const pipeline = pipelineFor({ limits: { density: 0.02 } });
    const document = new IncrementalDocument(pipeline);
    for (const prefix of prefixes(text, [97, 1, 3])) {
      expectSameTree(document.update(prefix).tree, renderDocument(pipeline, prefix).tree, prefix);
    }
    expect(renderDocument(pipeline, text).tree.children.at(-1).children.length).toBeGreaterThan(1);
  });
});

test.for([
  ['Hebrew with English and figures', 'הגרסה 5 של Svelte יצאה בשנת 2024, והיא מהירה יותר.\n'],
  ['a Hebrew word list', 'שלום\n'],
  ['Hebrew with vowels', 'בְּרֵאשִׁית בָּרָא אֱלֹהִים '],
  ['Arabic with vowels', 'اللُّغَةُ العَرَبِيَّةُ جَمِيلَةٌ، **جِدًّا**.\n'],
  ['Burmese', 'ကျွန်တော် ကျောင်းသွားမယ် '],
  ['Thai', 'น้ำที่นี่ใสมาก'],
  ['Lao', 'ນ້ຳຢູ່ນີ້ໃສຫຼາຍ '],
  ['Chinese as references', '&#20013;&#25991; '],
  ['references out of range', `&#${'9'.repeat(400)}; &#xD800; &#x110000; `],
  ['Hindi', 'यह हिन्दी में लिखा वाक्य है।\n'],
  ['Adlam', '𞤀𞤣𞤤𞤢𞤥 𞤆𞤵𞤤𞤢𞤪\n'],
  ['emoji', '👍🏽 👩🏻‍💻 ❤️ ↔️ 👨‍👩‍👧 '],
])('1 MB of %s is within the limits', ([, unit]) => {
  expect(cutOf(unit.repeat(1_000_000 / unit.length))).toBe(Infinity);
});

describe('plain text', () => {
  test('is one node where it is quick to lay out', () => {
    const value = 'Café “中文” ❤️\n'.repeat(1000);
    expect(plainText(value).children).toEqual([{ type: 'text', value }]);
  });

  test.for([accent, tone, `${tone}\u0E33`, `${accent}\u2060`])(
    'has few marks together in a block: %j',
    (unit) => {
      const text = `a${unit.repeat(500)}z`;
      const pieces = piecesOf(text);
      expect(pieces.join('')).toBe(text);
      expect(pieces.filter((piece) => piece.length > 70 || !piece.isWellFormed())).toEqual([]);
    },
  );

  test.for([
    ['line ends', 'a א b\n', /\n$/],
    ['spaces, where there is no line end', 'aאb ', / $/],
    ['whole characters, where there is no space', 'א😀', /[א😀]$/u],
  ])('with both directions is split at %s', ([, unit, ending]) => {
    const text = unit.repeat(3000);
    const pieces = piecesOf(text);
    expect(pieces.join('')).toBe(text);
    for (const piece of pieces) {
      expect([...piece].length).toBeLessThanOrEqual(2050);
      expect(piece).toMatch(ending);
    }
  });
});
