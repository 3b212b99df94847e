// What models really write, and what they meant by it.

import * as fc from 'fast-check';
import katex from 'katex';
import { toHtml } from 'hast-util-to-html';
import { describe, expect, it } from 'vitest';
import { alerts } from '../../src/extensions/alerts/index.js';
import { cjk } from '../../src/extensions/cjk/index.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { repair } from '../../src/extensions/repair/index.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import {
  expectExact,
  parsedCharacters,
  pipelineFor,
  prefixes,
  runs,
  streamedTree,
} from '../incremental/support.js';
import { html, spellFormulas, textOf } from './syntax-support.js';

const raw = String.raw;
const extensions = [
  rawHtml({ tags: { think: [] } }),
  math({ output: 'mathml' }),
  alerts(),
  cjk(),
  spellFormulas,
];
const pipeline = pipelineFor({ extensions });
const spell = (content) => html(content, extensions);

// prettier-ignore
const ownedLines = [
  ['The sum is $$\ns = a\n+ b\n$$\n\nNext comes **more** on $s$.\n', '<p>The sum is ⟦s = a\n+ b⟧</p><p>Next comes <strong>more</strong> on ⟨s⟩.</p>'],
  ['So $$\na\n=\nb\n\n- c\n$$ then\nmore', '<p>So ⟦a\n=\nb\n\n- c⟧ then\nmore</p>'],
  ['So \\[\na\n-\nb\n> c\n\\]', '<p>So ⟦a\n-\nb\n> c⟧</p>'],
  ['So $$a = 1\n+ b\n* c\n$$.', '<p>So ⟦a = 1\n+ b\n* c⟧.</p>'],
  ['**Sum: $$\na^2\n+ b\n$$** done', '<p><strong>Sum: ⟦a^2\n+ b⟧</strong> done</p>'],
  ['$$\\begin{aligned}\na\n\n+ b\n\\end{aligned}$$', '⟦\\begin{aligned}\na\n\n+ b\n\\end{aligned}⟧'],
  ['$$\nTotal cost of the trip = 5\n$$', '⟦Total cost of the trip = 5⟧'],
  ['- The mean is\n  $$\nm = \\frac{s}{n}\n  $$\n- Next comes the spread $d$.\n\nThat is all.\n', '<ul><li>The mean is\n⟦m = \\frac{s}{n}⟧</li><li>Next comes the spread ⟨d⟩.</li></ul><p>That is all.</p>'],
  ['- Sum is $$\na = 1\n+ b\n\n- c\n$$\n- Next', '<ul><li>Sum is ⟦a = 1\n+ b\n\n- c⟧</li><li>Next</li></ul>'],
  ['- A\n  - B\n    \\[\na^2\n- c\n\\]\n  - C', '<ul><li>A<ul><li>B\n⟦a^2\n- c⟧</li><li>C</li></ul></li></ul>'],
  ['> Sum $$\n> a^2\n> + b\n> $$', '<blockquote><p>Sum ⟦a^2\n+ b⟧</p></blockquote>'],
  ['> $$\nx = 1\n+ y\n$$\n\nDone', '<blockquote>⟦x = 1\n+ y⟧</blockquote><p>Done</p>'],
  ['价格是 $$\nx = 1\n+ b\n$$\n\n所以如此', '<p>价格是 ⟦x = 1\n+ b⟧</p><p>所以如此</p>'],
];

// prettier-ignore
const neverClosed = [
  ['$$\nx = 1\n\nNext comes **more**.\n\n$$\ny\n$$\n', '⟦x = 1⟧<p>Next comes <strong>more</strong>.</p>⟦y⟧'],
  ['$$\nx = 1\nwhere the value $x$ is small.', '⟦x = 1⟧<p>where the value ⟨x⟩ is small.</p>'],
  ['$$\nx = 1\n## Next', '⟦x = 1⟧<h2>Next</h2>'],
  ['$$\nx = 1\n\n2. Second step', '⟦x = 1⟧<ol start="2"><li>Second step</li></ol>'],
  ['- A\n  $$\n  x = 1\n- Next item', '<ul><li>A\n⟦x = 1⟧</li><li>Next item</li></ul>'],
  ['So $$\nx = 1\n\nNext comes more.', '<p>So ⟦x = 1⟧</p><p>Next comes more.</p>'],
  ['\\[\nx^2\n\n\\[\ny\n\\]', '⟦x^2⟧\n⟦y⟧'],
];

// prettier-ignore
const otherForms = [
  ['The two balances are\n\n\\begin{align}\nu &= 3v + 1 \\\\\nw &= v - 2\n\\end{align}\n\nSolve for v.\n', '<p>The two balances are</p>⟦\\begin{align}\nu &amp;= 3v + 1 \\\\\nw &amp;= v - 2\n\\end{align}⟧<p>Solve for v.</p>'],
  ['So\n\\begin{matrix}\n1\n\\end{matrix} = \\begin{matrix}\n2\n\\end{matrix}\nholds', '<p>So</p>⟦\\begin{matrix}\n1\n\\end{matrix} = \\begin{matrix}\n2\n\\end{matrix}⟧<p>holds</p>'],
  ['Let $A =\n\\begin{matrix}1\\end{matrix}\n$ be', '<p>Let ⟨A =\n\\begin{matrix}1\\end{matrix}⟩ be</p>'],
  ['So the crate holds\n\n\\boxed{48}\n', '<p>So the crate holds</p>⟦\\boxed{48}⟧'],
  ['```math\nv = \\frac{d}{t}\n```\n', '⟦v = \\frac{d}{t}⟧'],
  ['> ```math\n> $$a\n> + b$$\n> ```', '<blockquote>⟦a\n+ b⟧</blockquote>'],
  ['Lookup takes $`\\log_2 n`$ steps.', '<p>Lookup takes ⟨\\log_2 n⟩ steps.</p>'],
  [raw`Plants take in CO$_2$ at 25$^\circ$C and grow 3$\times$ faster.`, raw`<p>Plants take in CO⟨_2⟩ at 25⟨^\circ⟩C and grow 3⟨\times⟩ faster.</p>`],
  [raw`H$_2$O, 4$\times$3, $\sim$5 and 2$x$`, raw`<p>H⟨_2⟩O, 4⟨\times⟩3, ⟨\sim⟩5 and 2⟨x⟩</p>`],
  [raw`So $6CO_2 + light \, energy$ or $Area = \pi$.`, raw`<p>So ⟨6CO_2 + light \, energy⟩ or ⟨Area = \pi⟩.</p>`],
  [raw`So $x^2 $ and $ \pi$.`, raw`<p>So ⟨x^2⟩ and ⟨\pi⟩.</p>`],
  [raw`It is $2x + 1$, $5$, $ABC$, $(a, b)$ or $\left( a \le b \right)$.`, raw`<p>It is ⟨2x + 1⟩, ⟨5⟩, ⟨ABC⟩, ⟨(a, b)⟩ or ⟨\left( a \le b \right)⟩.</p>`],
];

// prettier-ignore
const nearTex = [
  [raw`Burning it: $\ce{CH4 + 2O2 -> CO2 + 2H2O}$ gives heat.`, raw`<p>Burning it: ⟨\ce{CH4 + 2O2 -> CO2 + 2H2O}⟩ gives heat.</p>`],
  [raw`The tip is $15% \times 80 = 12$ in all.`, raw`<p>The tip is ⟨15\% \times 80 = 12⟩ in all.</p>`],
  ['$$\nE = mc^2 % energy\n+ 5 %\n$$', '⟦E = mc^2 \n+ 5 \\%⟧'],
  [raw`$\begin{equation} 6 \div 2 = 3 \end{equation}$`, raw`<p>⟦\begin{equation} 6 \div 2 = 3 \end{equation}⟧</p>`],
  ['\\[\n10 + 10 = 20 \\quad \\text{(not the $25 stated)}\n\\]\n', raw`⟦10 + 10 = 20 \quad \text{(not the \$25 stated)}⟧`],
  [raw`$\text{from $5 to $10}$, $\text{if $x>0$}$, \(x + $30\)`, raw`<p>⟨\text{from \$5 to \$10}⟩, ⟨\text{if $x>0$}⟩, ⟨x + \$30⟩</p>`],
  [raw`$\text{max_len #1, 5% m^2} = ___$`, raw`<p>⟨\text{max\_len \#1, 5\% m$^{2}$} = \_\_\_⟩</p>`],
  [raw`$$x \label{eq:a_1} = \eqref{b}$$`, raw`⟦x   = (\text{b})⟧`],
  [raw`$$a &= 1 \\ b &= 2$$`, raw`⟦\begin{aligned}a &amp;= 1 \\ b &amp;= 2\end{aligned}⟧`],
  [raw`\begin{eqnarray*}a &=& b\end{eqnarray*}`, raw`⟦\begin{darray}{rcl}a &amp;=&amp; b\end{darray}⟧`],
  [raw`$\color{#f00} a$`, raw`<p>⟨\color{#f00} a⟩</p>`],
  ['$$\na \\\\def = 1\n$$\n', raw`⟦a \\def = 1⟧`],
];

const prices = [
  '- Price: $$\n- Cuisine: Thai\n- Price: $$\n- 4 stars\n',
  '**Price:** $$\n\n---\n\nPrice: $$\nRating: 4\nPrice: $$\n\nEnjoy',
  'From $$ to $$$, or $$-$$$',
  '| a | b |\n|-|-|\n| $5 | $$\n| 6$ | $$ |\n',
  'Soup is $4 and bread is $2. From $5-$10, or $5/$6, **$5** or **$6**, $5 + $3 = $8.',
  'Set $HOME/$USER and $PATH, at $20/month or $1,000.50 (or $3M).',
  'US$5 and 5$ or 6$, _5$_ or _6$_',
  'Set $MY_NAME or $PATH=bin there',
  '`$` and `$`',
];

describe.each([
  ['a display formula owns its lines', ownedLines],
  ['a formula that never closes costs only itself', neverClosed],
  ['other ways to write a formula', otherForms],
  ['near-TeX is forgiven', nearTex],
])('%s', (_, cases) => {
  it.each(cases)('%j', async (content, expected) => {
    expect(await spell(content)).toBe(expected);
    expectExact(content, pipeline);
    expectSteady(content);
  });
});

/** No frame shows what the finished text does not start with, each formula counted as one sign. */
function expectSteady(content) {
  const shown = (tree) =>
    textOf(tree)
      .replace(/⟨.*?⟩|⟦.*?⟧/gs, '◊')
      .replace(/\s/g, '');
  const finished = shown(renderDocument(pipeline, content).tree);
  const document = new IncrementalDocument(pipeline);
  for (const prefix of prefixes(content)) {
    const frame = shown(document.update(prefix, true).tree);
    expect(frame, prefix).toBe(finished.slice(0, frame.length));
  }
}

it.each(prices)('leaves the prices in %j as text, in every frame', async (content) => {
  expect(await spell(content)).toBe(await html(content, []));
  expectExact(content, pipeline);
  expectSteady(content);
});

it.each([
  raw`\boxed{x} draws a box`,
  raw`Write \boxed{x} there`,
  raw`\begin{align} starts the rows`,
  '\\begin{itemize}\n\\item a\n\\end{itemize}',
  '$$\n\nJust words here.',
  '## Price: $$\nGreat food',
  '```mathematica\nx\n```',
])('leaves %j as markdown has it', async (content) => {
  expect(await spell(content)).toBe(await html(content, []));
});

it('puts a formula that opens in a heading after it', async () => {
  const content = '### Result $$\nx = 1\n+ y\n$$\n\nDone';
  expect(await spell(content)).toBe('<h3>Result</h3>⟦x = 1\n+ y⟧<p>Done</p>');
  expectExact(content, pipeline);
});

it('owns its lines in the lists that repair() finds', async () => {
  expect(await html('• So $$\nx = 1\n+ y\n$$\n• Next one', [...extensions, repair()])).toBe(
    '<ul><li>So ⟦x = 1\n+ y⟧</li><li>Next one</li></ul>',
  );
});

it("leaves a math fence to the app's renderer for that language, but not to a catch-all", async () => {
  const withFence = (language) =>
    html('```math\nx\n```', extensions, { fences: { [language]() {} } });
  expect(await withFence('Math')).toContain('<code class="language-math">');
  expect(await withFence('*')).toBe('⟦x⟧');
});

it('shows a header with bars in its formulas as a table in every frame', () => {
  expectSteady('| $P(a|b)$ | $`|c|`$ |\n|---|---|\n| CO$_2$ | $|x|$ |\n');
});

it('finds a definition behind a \\verb that ends at a backslash', async () => {
  expect(await spell(raw`$\verb\a\\def\x{1}$`)).toContain('✗');
});

it('typesets a formula that failed, once its command is defined', async () => {
  expect(await spell(raw`$\definedLater$`)).toContain('✗');
  katex.__defineMacro('\\definedLater', 'x');
  expect(await spell(raw`$\definedLater$`)).toBe(raw`<p>⟨\definedLater⟩</p>`);
});

it.each([
  [raw`\(a \le`, '<p>⟨a⟩</p>'],
  ['$$\na \\in', '⟦a⟧'],
  ['$$\na^2\n\nNe', '⟦a^2⟧'],
  ['```math\na\n``', '⟦a⟧'],
])('draws nothing of %j that may become something else', (content, expected) => {
  expect(toHtml(streamedTree(content, { extensions }, [1]))).toBe(expected);
});

it.each([
  ['It costs $20', '<p>It costs $20</p>'],
  [raw`So $\frac{a}{b`, raw`<p>So ⟨\frac{a}{b }⟩</p>`],
  ['$$\n\\sqrt{a', raw`⟦\sqrt{a }⟧`],
])('loses no price and shows no error when %j is cut off for good', (content, expected) => {
  const { tree } = new IncrementalDocument(pipeline).update(content, false, true);
  expect(toHtml(tree)).toBe(expected);
});

it('equals a whole parse at every chunk, whatever lines follow an opener', () => {
  const prefix = fc.constantFrom('', '', '', '- ', '+ ', '2. ', '> ', '  ', '    ', '## ');
  // prettier-ignore
  const body = fc.constantFrom(
    '$$', 'So $$', 'So $$x=1', '\\[', '\\]', '', '', 'x = 1', 'b', '=', 'Next comes more.', 'Done',
    '\\boxed{', '}', '\\begin{align}', '\\end{align}', '```math', '```', '$', '| a |', '|-|', '<think>',
  );
  const line = fc.tuple(prefix, body).map((parts) => parts.join(''));
  const lines = fc.array(line, { minLength: 3, maxLength: 8 });
  fc.assert(
    fc.property(lines, (all) => expectExact(all.join('\n'), pipeline)),
    runs(40),
  );
});

it.for([
  ['an answer after a formula that never closes', '$$\nx = 1\n\n', 'Weigh both routes.\n\n'],
  ['a list of formulas at the margin', '', '- Sum is $$\na = 1\n+ b\n$$\n'],
  ['a quote of fences and boxes', '', '> ```math\n> a\n> ```\n> \\boxed{1}\n>\n> Then.\n>\n'],
])('parses no more for a chunk at 30 kB than at 3 kB, in %s', ([, start, piece]) => {
  const parsed = (size) =>
    parsedCharacters(start + piece.repeat(size / piece.length), { extensions }, { tail: 640 });
  expect(parsed(30_000)).toBeLessThanOrEqual(parsed(3000) * 1.2);
});

it.for(['\u2003', '\u00a0'])('a line of only %j is text, as without math()', (space) => {
  const text = `${space}\n\na\n${space}\n\n- b\n`;
  const trees = [{ extensions }, {}].map((options) => renderDocument(pipelineFor(options), text));
  expect(trees[0]).toEqual(trees[1]);
});
