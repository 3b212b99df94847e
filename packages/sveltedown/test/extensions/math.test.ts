import katex from 'katex';
import rehypeRaw from 'rehype-raw';
import { describe, expect, it, vi } from 'vitest';
import { math } from '../../src/extensions/math/index.js';
import {
  elements,
  hasClass,
  html,
  spellFormulas,
  streaming,
  textOf,
  tree,
} from './syntax-support.js';
import { withoutBoxes } from '../without-boxes.js';

const spell = (content, options, more = []) =>
  html(content, [...more, math(options), spellFormulas]);
const raw = String.raw;

describe('within a paragraph', () => {
  it.each([
    [raw`The radius is \(r = d/2\) here.`, 'The radius is ⟨r = d/2⟩ here.'],
    ['$x$, $2x + 1$, $5$ and the $n$th', '⟨x⟩, ⟨2x + 1⟩, ⟨5⟩ and the ⟨n⟩th'],
    ['$a_1 * b_2 * c$ $a$$b$', '⟨a_1 * b_2 * c⟩ ⟨a⟩⟨b⟩'],
    ['So $ x^2 $ and $ y $.', 'So ⟨x^2⟩ and ⟨y⟩.'],
    ['Pay $4 for $x$.', 'Pay $4 for ⟨x⟩.'],
    [raw`$\$5 + x$`, raw`⟨\$5 + x⟩`],
    ['设$x$为 **$y$**', '设⟨x⟩为 <strong>⟨y⟩</strong>'],
    ['a $$x$$ b', 'a ⟨x⟩ b'],
    ['$$x$$ b', '⟨x⟩ b'],
    [raw`a \[x^2\] b \[ y \] c \[a+b\]`, 'a ⟦x^2⟧ b ⟦y⟧ c ⟦a+b⟧'],
    ['a $x +\ny$ b', 'a ⟨x +\ny⟩ b'],
    ['It is: $$\nx\n$$\nand so on', 'It is: ⟦x⟧\nand so on'],
    [raw`\( a \(b\)`, '( a ⟨b⟩'],
  ])('typesets %j', async (content, expected) => {
    expect(await spell(content)).toBe(`<p>${expected}</p>`);
  });

  it.each([
    'Soup is $4 and bread is $2.',
    'From $5-$10, or $5/$6, or $1,000–$2,000.',
    '**$5** or **$6**',
    '5$ or 6$, 5 $ or 6 $ each',
    'US$5 and A$7',
    'It costs $5 (in US$).',
    '价格是$5，约合US$。',
    'Price ($) and tax ($)',
    '$HOME/$USER, $PATH:$HOME and ${a}${b}',
    'Pay $4, then run `echo a$`.',
    'From $ to $$$ or $$$$',
    '$$ is cheap\n\nand more',
    raw`\$x\$ \\(y\\)`,
    raw`See \[1\], \[2-4\], \[1, 2\], \[sic\], \[x\] and \[citation needed\].`,
    raw`\[1\]`,
    raw`\[1\] Smith, 2020`,
    '`$x$` and `\\(y\\)`',
    '```sh\ncp "$1" "$2"\n```\n',
    '    $$\n    x\n    $$',
    '[$5](https://example.com/?a=$b)',
  ])('leaves %j as markdown has it', async (content) => {
    expect(await spell(content)).toBe(await html(content, []));
  });

  it('can leave single dollars alone', async () => {
    expect(await spell(raw`$x$ $$y$$ \(z\)`, { singleDollar: false })).toBe('<p>$x$ ⟨y⟩ ⟨z⟩</p>');
  });

  it('never puts a div in a paragraph', async () => {
    const root = await tree(raw`a \[x^2\] $$\begin{matrix}1\end{matrix}$$ \[\bad\]`, math());
    expect(elements(root, hasClass('sveltedown-math-display'))).toHaveLength(3);
    expect(elements(root, ({ tagName }) => tagName === 'div')).toEqual([]);
  });
});

describe('as a block', () => {
  it.each([
    [
      'The area:\n\\[\nA = \\pi r^2\n\\]\nin square metres.\n',
      '<p>The area:</p>⟦A = \\pi r^2⟧<p>in square metres.</p>',
    ],
    [
      '$$\\begin{cases}\nu = 1 \\\\\nv = 2\n\\end{cases}$$\n\nBoth hold.\n',
      '⟦\\begin{cases}\nu = 1 \\\\\nv = 2\n\\end{cases}⟧<p>Both hold.</p>',
    ],
    ['Hence:\n\n$$s = vt$$\n', '<p>Hence:</p>⟦s = vt⟧'],
    ['$$\na\n=\n- b\n\n+ c\n$$', '⟦a\n=\n- b\n\n+ c⟧'],
    ['$$\nx\n$$ where *x*\nis small', '⟦x⟧<p>where <em>x</em>is small</p>'],
    ['\\[x\\]', '⟦x⟧'],
    ['> $$\n> x\n> $$\n> a', '<blockquote>⟦x⟧<p>a</p></blockquote>'],
    ['1. a\n   \\[\n   x\n   \\]\n2. b', '<ol><li>a\n⟦x⟧</li><li>b</li></ol>'],
    ['> $$\n> x\na', '<blockquote>⟦x⟧</blockquote><p>a</p>'],
    ['$$x^\n\nNext.', '✗$$x^✗<p>Next.</p>'],
    ['$$\r\nx\r\n$$\r\n', '⟦x⟧'],
  ])('typesets %j', async (content, expected) => {
    expect(await spell(content)).toBe(expected);
  });
});

describe('in a table', () => {
  async function cells(row, head = '| a | b |') {
    const root = await tree(`${head}\n| --- | --- |\n${row}\n`, [math(), spellFormulas]);
    return elements(root, ({ tagName }) => /^t[dh]$/.test(tagName)).map(textOf);
  }

  it.each([
    ['| Size | $|v| + 1$ |', ['Size', '⟨|v| + 1⟩']],
    [raw`| $P(A | B)$ | \(|x|\) |`, ['⟨P(A | B)⟩', '⟨|x|⟩']],
    [raw`$$|x|$$ | $\|v\|$`, ['⟨|x|⟩', raw`⟨\|v\|⟩`]],
    ['| $4 | $5 |', ['$4', '$5']],
    ['|$4|$5|', ['$4', '$5']],
    ['|$4|$x$|', ['$4', '⟨x⟩']],
    ['| 4$ | 5$ |', ['4$', '5$']],
    ['| $$ | $$ |', ['$$', '$$']],
    ['| Price ($) | Tax ($) |', ['Price ($)', 'Tax ($)']],
    ['| `$a` | `b$` |', ['$a', 'b$']],
    [raw`| \$a | b$ |`, ['$a', 'b$']],
  ])('splits %s', async (row, expected) => {
    expect(await cells(row, row)).toEqual([...expected, ...expected]);
  });

  it('makes no table without gfm', async () => {
    expect(await html('| a |\n| - |', math(), { gfm: false })).toBe('<p>| a |\n| - |</p>');
  });
});

describe('KaTeX', () => {
  it.each([
    raw`\frac{a<b}{\sqrt{x}} \text{"it's" \& so}`,
    raw`\overbrace{\cancel{x}}^{\vec n} \color{red} \xrightarrow{a}`,
    raw`\begin{array}{c|c} a & b \\ \hline c & d \end{array} \tag{1}`,
  ])('gives the tree that an HTML parser reads from its markup for %s', async (tex) => {
    const markup = katex.renderToString(tex, { displayMode: true });
    const expected = await html(markup, [], {
      rehypePlugins: [rehypeRaw],
      trusted: true,
      remarkPlugins: [() => () => ({ type: 'root', children: [{ type: 'html', value: markup }] })],
    });
    expect(withoutBoxes(await html(`$$${tex}$$`, math()))).toBe(
      `<div class="sveltedown-math sveltedown-math-display" dir="ltr">${expected}</div>`,
    );
  });

  it('shows the source of a bad formula, and says why', async () => {
    const [error] = elements(
      await tree(raw`a $\nope{x}$ b`, math()),
      hasClass('sveltedown-math-error'),
    );
    expect(textOf(error)).toBe(raw`$\nope{x}$`);
    expect(error.properties.title).toContain('Undefined control sequence');
  });

  it.each([
    raw`\def\a#1{\a{#1#1}}\a x`,
    `${'{'.repeat(4000)}x${'}'.repeat(4000)}`,
    `${'\\sqrt{'.repeat(60)}x${'}'.repeat(60)}`,
    'x+'.repeat(6000),
  ])('refuses a formula that would cost too much (%#)', async (tex) =>
    expect(await spell(`$$${tex}$$`)).toBe(`✗$$${tex}$$✗`),
  );

  it('bounds sizes, and trusts no link or image', async () => {
    const result = await html(
      raw`$\rule{999em}{999em} \href{https://example.com}{a} \includegraphics{https://example.com/a.png}$`,
      math({ output: 'html' }),
    );
    expect(result).toContain('50em');
    expect(result).not.toMatch(/999em|<a|<img/);
  });

  it('takes macros and an output', async () => {
    const result = await html(
      raw`$\half$`,
      math({ macros: { '\\half': '\\frac12' }, output: 'mathml' }),
    );
    expect(result).toContain('<mfrac>');
    expect(result).not.toContain('aria-hidden');
    expect(await spell(raw`$\half$`)).toContain('✗');
  });

  it('typesets a repeated formula once, and shares no node', async () => {
    const spy = vi.spyOn(katex, 'renderToString');
    const all = elements(await tree('$q^7$ $q^7$', math()));
    expect(spy).toHaveBeenCalledOnce();
    expect(new Set(all.map((element) => element.properties)).size).toBe(all.length);
    spy.mockRestore();
  });
});

describe('while a block is arriving', () => {
  it('never shows an error or nothing for the start of a good formula', async () => {
    const content = raw`$$
x = \left( \frac{a^2}{\sqrt[3]{b}} \right) + \begin{cases} 1 & \text{if } n \\ 2 \end{cases}
$$`;
    for (let end = 4; end <= content.length; end++) {
      expect(await spell(content.slice(0, end), {}, [streaming]), content.slice(0, end)).toMatch(
        /^⟦x/,
      );
    }
  });

  it('shows the error once the block is closed', async () => {
    expect(await spell('$$\n\\nope\n$$', {}, [streaming])).toContain('✗');
  });
});

it('names a bad option', () => {
  expect(() => math({ trust: true })).toThrow('math(): trust is not an option.');
  expect(() => math({ output: 'svg' })).toThrow(
    'output must be "htmlAndMathml", "html" or "mathml".',
  );
  expect(() => math(null)).toThrow('the options must be an object');
});
