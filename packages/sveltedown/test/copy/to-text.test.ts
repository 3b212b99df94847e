import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { expect, test } from 'vitest';
import { toText } from '../../src/core.js';
import { alerts } from '../../src/extensions/alerts/index.js';
import { citations } from '../../src/extensions/citations/index.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';

const extensions = [math(), rawHtml(), alerts()];

test.each([
  ['# A *b*\n\nc\nd  \ne [f](/g) ![h](/i)', 'A b\n\nc d\ne f h'],
  ['9. a\n10. b\n    - c\n    - d\n\nend', '9. a\n10. b\n    - c\n    - d\n\nend'],
  ['- [x] a\n- [ ] b', '- [x] a\n- [ ] b'],
  ['1. a\n\n   ```\n   b\n     c\n   ```', '1. a\n   b\n     c'],
  ['| a | b |\n| - | - |\n| | 2<br>3 |\n\nc', 'a\tb\n\t2 3\n\nc'],
  ['```js\n  a  b\n\nc\n```', '  a  b\n\nc'],
  ['So $x^2$.\n\n$$\n\\frac{a}{b}\n$$\n\nEnd', 'So $x^2$.\n\n$$\\frac{a}{b}$$\n\nEnd'],
  ['Bad $\\nope$', 'Bad $\\nope$'],
  ['10<sup>-6</sup> H<sub>2</sub>O 2<sup>n+1</sup> 1<sup>st</sup>', '10⁻⁶ H₂O 2^(n+1) 1st'],
  ['~~20~~ 15<s> a </s>b', '~~20~~ 15 ~~a~~ b'],
  ['It is 5[^a].\n\n[^a]: Or so.', 'It is 5[1].\n\n1. Or so.'],
  ['> [!TIP]\n> a', 'Tip\n\na'],
  ['a &amp; b&nbsp;c <!-- d -->', 'a & b\u00a0c'],
  ['', ''],
])('%j reads as %j', async (content, text) => {
  expect(await toText(content, { extensions })).toBe(text);
});

test("rehype-katex's formulas are TeX too", async () => {
  const options = { remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] };
  expect(await toText('a $b^2$', options)).toBe('a $b^2$');
});

test('citations keep their brackets', async () => {
  const sources = [{ title: 'A', url: '/a' }, { title: 'B' }];
  expect(await toText('So [1, 2].', { extensions: [citations({ sources })] })).toBe('So [1][2].');
});

test('a filter leaves a part out', async () => {
  const options = { extensions: [rawHtml({ tags: { think: [] } })], disallowedElements: ['think'] };
  expect(await toText('<think>\nHm.\n</think>\n\nYes.', options)).toBe('Yes.');
});
