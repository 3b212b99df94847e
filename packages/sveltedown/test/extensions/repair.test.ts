import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alerts } from '../../src/extensions/alerts/index.js';
import { cjk } from '../../src/extensions/cjk/index.js';
import { math } from '../../src/extensions/math/index.js';
import { quoteLabels } from '../../src/extensions/mermaid/quote-labels.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { allOn } from '../../src/extensions/repair/options.js';
import { repair } from '../../src/extensions/repair/index.js';
import { markdown, runs } from '../incremental/support.js';
import { elements, html, spellFormulas, textOf, tree } from './syntax-support.js';

const em = '\u2003';
const fence = '```';

/** By rule: what a model wrote, and the CommonMark that it meant. */
const repairs = {
  bullets: [
    ['Bring these:\n• a torch\n• a map\n• water\n', 'Bring these:\n- a torch\n- a map\n- water'],
    ['• a\n  ◦ b\n    ▪ c\n• d', '- a\n  - b\n    - c\n- d'],
    ['•a\n•**b**', '- a\n- **b**'],
    ['・寿司\n・天ぷら', '- 寿司\n- 天ぷら'],
    [`•${em}a  \n•\tb`, '- a\n- b'],
    [`1. a  \n${em}• b\n${em}${em}– c\n${em}• d\n2. e`, '1. a\n   - b\n     - c\n   - d\n2. e'],
    [`1. a\n${em}- b\n${em}- c`, '1. a\n   - b\n   - c'],
    [`Steps:\n${em}${em}1. a\n${em}${em}2.${em}b`, 'Steps:\n1. a\n2. b'],
    ['Steps:\n      • a\n      • b', 'Steps:\n- a\n- b'],
    ['Steps:\n\t• a\n\t• b', 'Steps:\n- a\n- b'],
    ['• a\n\n  more\n\n• b\n\nEnd', '- a\n\n  more\n\n- b\n\nEnd'],
    ['> • [x] a\n> • [ ] b', '> - [x] a\n> - [ ] b'],
    ['• a\n\n    code', '- a\n\n[c]: /d\n\n    code'],
  ],
  indents: [
    [
      '1. Pack\n  - tent\n  - stove\n2. Drive\n  - fuel\n',
      '1. Pack\n   - tent\n   - stove\n2. Drive\n   - fuel',
    ],
    ['1. a\n * b\n   * c\n * d', '1. a\n   * b\n     * c\n   * d'],
    ['10. a\n  - b\n    - c\n  - d\n11. e', '10. a\n    - b\n      - c\n    - d\n11. e'],
    ['1. a\n  1. b\n  2. c\n2. d', '1. a\n   1. b\n   2. c\n2. d'],
    ['1. a\n\n  More.\n\n  > Said.\n2. b', '1. a\n\n   More.\n\n   > Said.\n2. b'],
    [
      `1. a\n  ${fence}py\n  if b:\n      c\n  ${fence}\n2. d`,
      `1. a\n   ${fence}py\n   if b:\n       c\n   ${fence}\n2. d`,
    ],
  ],
  margins: [
    [
      `1. Install it:\n   ${fence}sh\nmake setup\n   ${fence}\n2. Start it.\n\nThen **open** the page.\n`,
      `1. Install it:\n   ${fence}sh\n   make setup\n   ${fence}\n2. Start it.\n\nThen **open** the page.`,
    ],
    [
      `1. a\n    ${fence}py\nif b:\n    c\n\n# d\n    ${fence}\n2. e`,
      `1. a\n   ${fence}py\n   if b:\n       c\n\n   # d\n   ${fence}\n2. e`,
    ],
    [
      `- a\n  - b\n    ${fence}yaml\n- c:\n  - d\n    ${fence}\n- e`,
      `- a\n  - b\n    ${fence}yaml\n    - c:\n      - d\n    ${fence}\n- e`,
    ],
    [`1. a\n   ${fence}\n   b\n${fence}\n2. c`, `1. a\n   ${fence}\n   b\n   ${fence}\n2. c`],
    ['1. a\n| b |\n|-|\n| c |\n2. d', '1. a\n   | b |\n   |-|\n   | c |\n2. d'],
  ],
  rules: [
    [`Intro:\n${'─'.repeat(30)}\nDetails follow.\n`, 'Intro:\n***\nDetails follow.'],
    ['━━━━ \na\n═════\nb\n–––––\nc\n\n=====\n\n⸻', '***\na\n***\nb\n***\nc\n***\n***'],
    ['1. a\n─────\n2. b', '1. a\n***\n2. b'],
    ['- a\n- ─── b\n  ---', '- a\n- ***\n  b\n  ***'],
    ['──── Step **one** ────\nGo.', '***\nStep **one**\n\nGo.'],
  ],
  emphasis: [
    ['**Warning: **the lid is hot.', '**Warning:** the lid is hot.'],
    [
      '**Cons: **  Costs more.\n\n**Welcome to class! **\n',
      '**Cons:**  Costs more.\n\n**Welcome to class!**',
    ],
    ['**A: **b and **C: **d, **e**', '**A:** b and **C:** d, **e**'],
    ['- ** Note:** a ** big deal** here', '- **Note:** a **big deal** here'],
    ['** Title **\n# ** Part: ** two', '**Title**\n# **Part:** two'],
    ['**Use `a` **now, ***all ***, **b **: c', '**Use `a`** now, ***all***, **b**: c'],
    ['*Note: *a, __B: __c', '*Note:* a, __B:__ c'],
    ['- **Cost: low\n- Speed:** high', '- Cost: low\n- Speed: high'],
    ['[**a **b](/c)', '[**a** b](/c)'],
    ['**Total:**5\n\na**"b"**c', '**Total:**&#53;\n\n&#97;**"b"**&#99;'],
    ['**A* search** and **Sgr A*:**', '**A\\* search** and **Sgr A\\*:**'],
  ],
  delimiterRows: [
    [
      '| Tree | Age | Height |\n|---|---|\n| Oak | 90 | 21 |\n',
      '| Tree | Age | Height |\n|-|-|-|\n| Oak | 90 | 21 |',
    ],
    ['Text\n| a | b |\n|:-|-:|-|\n| c | d |', 'Text\n| a | b |\n|:-|-:|\n| c | d |'],
    ['> a | b | c\n> --|--', '> a | b | c\n> --|--|--'],
  ],
  codeBars: [
    [
      '| Type | Meaning |\n|---|---|\n| `text | null` | May be missing |\n',
      '| Type | Meaning |\n|---|---|\n| `text \\| null` | May be missing |',
    ],
    ['a | b\n-|-\n`||` | `` `c` | d ``', 'a | b\n-|-\n`\\|\\|` | `` `c` \\| d ``'],
    ['| `a|b` | c |\n|-|-|\n| d | e |', '| `a\\|b` | c |\n|-|-|\n| d | e |'],
  ],
  extraCells: [['| a | b |\n|-|-|\n| c | d | e | |', '| a | b |\n|-|-|\n| c | d \\| e |']],
  linkSpaces: [
    [
      'See [[1]](https://example.com/files/Boiler Manual (old).pdf) for more.',
      'See [[1]](<https://example.com/files/Boiler Manual (old).pdf>) for more.',
    ],
    ['![a](my cat.png "A cat") [b](#part two)', '![a](<my cat.png> "A cat") [b](<#part two>)'],
    ['[*a*]( ./b c ) [d](/e)', '[*a*](<./b c>) [d](/e)'],
  ],
};
const cases = Object.entries(repairs).flatMap(([rule, pairs]) =>
  pairs.map(([written, meant]) => ({ rule, written, meant })),
);
const others = () => [rawHtml({ tags: { think: [] } }), math(), alerts(), cjk(), spellFormulas];

describe.each(cases)('$rule: $written', ({ rule, written, meant }) => {
  it('reads as it was meant, with or without other extensions', async () => {
    const expected = await html(meant, []);
    expect(await html(written, repair())).toBe(expected);
    expect(await html(written, [repair(), ...others()])).toBe(expected);
    expect(await html(written, [...others(), repair()])).toBe(expected);
  });

  it('does not with the rule off', async () => {
    expect(await html(written, repair({ [rule]: false }))).not.toBe(await html(meant, []));
  });
});

it.each([
  '– Bonjour, dit-il.\n– Salut.\n\n— Mark Twain',
  '• • •\n\n・・・\n\na • b',
  `x = a\n${em}+ b`,
  ' 9. a\n10. b\n 9. c\n\n- a\n - b',
  '1. a\n- b\n\n| c |\n|-|',
  '1. a\n  ---',
  'Title\n=====\n\n───► next\n\n┌───┐\n\n——鲁迅',
  '2 ** 3 and 4 ** 5, x ** 2 + y**2',
  'f(**a, **b) with **args and **kwargs',
  '**Area x*y** and\n**Two\nlines:** here\n\n**kwargs',
  'src/** and **/*.js or **/*.ts',
  'int *p = a * b, *q; __init and __main',
  '**a **b** c** and **2 ** 3 is 8**',
  '| a | b | c |\n|-|-|-|\n| ` | tick | ` |',
  '[a](see below) f[0](x, y) [b](https://c.d, seen today) [e](/f (title))',
  `${fence}\n• a\n─────\n**b **\n${fence}\n\n    • c\n    • d\n\n\`**e ** [f](/g h)\``,
  `- a\n  ${fence}\n  never closed\n- b\n\nText`,
  `1. a\n   ${fence}\n2. b`,
  `1. a\n    ${fence}\n    b\n      \n     c\n   d\n    ${fence}`,
  '$$\n• a\n───\n  - b\n$$\n\n$a **b ** c$ and \\( [d](/e f) \\)',
  '| a | b |\n|-|-|\n| $|x|$ | c |',
  '- The mean is\n  $$\nm = s\n+ n\n  $$\n- Next\n\nThe sum is $$\ns = a\n  · b\n====\n$$',
])('leaves alone %j', async (text) => {
  expect(await html(text, [...others(), repair()])).toBe(await html(text, others()));
});

it('repairs inside an alert, a custom tag and a table of formulas', async () => {
  const written =
    '> [!TIP]\n> • a\n\n<think>\n• b\n</think>\n\n| $|x|$ | c |\n|-|\n| `d|e` | $|y|$ |';
  const meant = written.replaceAll('•', '-').replace('|-|', '|-|-|').replace('d|e', 'd\\|e');
  const expected = await html(meant, others());
  expect(await html(written, [repair(), ...others()])).toBe(expected);
  expect(await html(written, [...others(), repair()])).toBe(expected);
});

it('lets a formula keep its lines under a drawn bullet', async () => {
  const written = '• The mean is\n  $$\nm = s\n+ n\n  $$\n• Next';
  const expected = await html(written.replaceAll('•', '-'), others());
  expect(await html(written, [repair(), ...others()])).toBe(expected);
  expect(await html(written, [...others(), repair()])).toBe(expected);
});

it('makes no table without GFM', async () => {
  expect(await html('| a | b |\n|-|', repair(), { gfm: false })).toBe('<p>| a | b |\n|-|</p>');
});

it('keeps to the limit on nesting after a drawn bullet', async () => {
  await expect(html(`• ${'- '.repeat(200)}a`, repair())).rejects.toThrow('limits.nesting');
});

it('names an option that is wrong', () => {
  expect(() => repair({ bullet: false })).toThrow('repair(): bullet is not an option.');
  expect(() => repair({ rules: 'no' })).toThrow('repair(): rules must be true or false.');
});

describe('on any markdown', () => {
  const extra = ['• ', `${em}- `, '───', '** ', ' **', '`a | b`', '|---|', '| a | b | c |'];

  it('changes nothing with every rule off', () => {
    const off = repair(Object.fromEntries(Object.keys(allOn).map((rule) => [rule, false])));
    const property = fc.asyncProperty(markdown(extra), async (text) => {
      expect(await tree(text, off)).toEqual(await tree(text, []));
    });
    return fc.assert(property, runs(30));
  });

  it('loses no word', () => {
    // Numbered, so that each can be looked for. A link's address and a fence's info are no text.
    const parts = fc.constantFrom(
      ...[...extra, '\n', '\n', '\n\n', '\n  ', '1. ', '- ', '> ', '|', '`', '*', `\n${fence}\n`],
      ...Array(8).fill('W'),
    );
    const property = fc.asyncProperty(
      fc.array(parts, { maxLength: 40, size: 'max' }),
      async (list) => {
        const text = list.map((part, at) => part.replace('W', `w${at}x`)).join('');
        const written = text.replace(/```.*/g, fence);
        const shown = textOf(await tree(written, repair()));
        expect(shown.match(/w\d+x/g)).toEqual(written.match(/w\d+x/g));
      },
    );
    return fc.assert(property, runs(200));
  });
});

describe('diagramLabels', () => {
  it('flags a Mermaid fence, and leaves its code and other fences alone', async () => {
    const text = `- ${fence}mermaid title=a\n  b(c)\n  ${fence}\n\n${fence}js\n${fence}`;
    const metas = async (extension) =>
      elements(await tree(text, extension), ({ tagName }) => tagName === 'code').map(
        ({ data }) => data?.meta,
      );
    expect(await metas(repair())).toEqual(['repair title=a', undefined]);
    expect(await metas(repair({ diagramLabels: false }))).toEqual(['title=a', undefined]);
    expect(await html(text, repair())).toBe(await html(text, []));
  });

  it.each([
    ['A[Order] --> B[Pay (card or cash)]', 'A[Order] --> B["Pay (card or cash)"]'],
    ['A(f(x)) --> B{Is g(x) ok?}', 'A("f(x)") --> B{"Is g(x) ok?"}'],
    ['A[(Store (SQL))] --> B((Go (now)))', 'A[("Store (SQL)")] --> B(("Go (now)"))'],
    ['A[(1) Pay] --> B[a[0] "b"]', 'A["(1) Pay"] --> B["a[0] #quot;b#quot;"]'],
    ['A -->|yes (often)| B[/In (x)/]', 'A -->|"yes (often)"| B[/"In (x)"/]'],
    ['subgraph Shop (main)', 'subgraph "Shop (main)"'],
    ['subgraph s [Shop (main)]', 'subgraph s ["Shop (main)"]'],
    ['A["a (b"] -- f(g(x)) --> B[(c)]', 'A["a (b"] -- f(g(x)) --> B[(c)]'],
    ['click A call f(g(x))', 'click A call f(g(x))'],
  ])('quotes %s as %s', (line, quoted) => {
    expect(quoteLabels(`graph TD\n  ${line}`)).toBe(`graph TD\n  ${quoted}`);
  });
});
