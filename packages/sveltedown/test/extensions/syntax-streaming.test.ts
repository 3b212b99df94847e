import * as fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import { describe, expect, it } from 'vitest';
import { alerts } from '../../src/extensions/alerts/index.js';
import { cjk } from '../../src/extensions/cjk/index.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { equal, optionDepth } from '../../src/base/equal.js';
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
  streamedTree,
} from '../incremental/support.js';
import { elements, spellFormulas, textOf } from './syntax-support.js';

const tags = { think: [], 'tool-call': ['name'] };
const all = () => [rawHtml({ tags }), math({ output: 'mathml' }), alerts(), cjk()];
const raw = String.raw;
const words = 'Weigh both routes, and then think again. '.repeat(4);

// prettier-ignore
const fragments = {
  html: ['<script>', '</script>', '<svg>', '</svg>', '<a id="a">', '</a>', '<li>', '</ul>', '<div a="', '<kbd>a</kbd>'],
  tags: ['<think>', '<think>', '<think>\n', '</think>', '\n</think>', '<tool-call name="a">', '</tool-call>', '<tool-call/>'],
  math: ['$', '$$', '$a$', '$|a|$', '$4', '\\(', '\\)', '\\[', '\\]', 'x^2', '$$\n', 'a $$\n', '+ b', '\\boxed{', '}', '\\begin{align}', '\\end{align}', '```math', '$`', '`$'],
  alerts: ['> [!NOTE]', '> [!TIP]\n> ', '[!NOTE]', '[!NOTE]\n'],
  cjk: ['。', '，', '**中。**', '「', '~~中。~~', 'https://a.b/c', '文www.a.b', '𠮷'],
};

describe('at every chunk the tree equals a whole parse', () => {
  it.for([
    ['rawHtml', [rawHtml()], fragments.html],
    ['custom tags', [rawHtml({ tags })], fragments.tags],
    ['math', [math({ output: 'mathml' })], fragments.math],
    ['alerts', [alerts()], fragments.alerts],
    ['cjk', [cjk()], fragments.cjk],
    ['all four', all(), Object.values(fragments).flat()],
  ])('with %s', ([, extensions, extra]) => checkExact({ extensions }, { extra, count: 40 }));

  it.each([
    `<think>\n${words}<b>\n\n${words}\n\n${words}<i>\n`,
    `${words}<script>${words}${words}</script> a`,
    `${words}<div>\n${words}${words}</div> a`,
    `${words}<p>\n${words}${words}</p> a`,
    `- ${words}<a id="a">\n- ${words}\n- ${words}`,
  ])('where a tag is left open (%#)', (text) => expectExact(text, { extensions: all() }, [7]));

  it('inside an open tag', async () => {
    const pipeline = pipelineFor({ extensions: all() });
    const opening = fc.constantFrom(
      '<think>',
      '<think>\n',
      'a\n\n  <think>\n\n',
      '<think>\n<tool-call>\n',
    );
    const property = fc.property(
      opening,
      markdown(fragments.tags),
      chunkSizes,
      (start, text, sizes) => expectExact(start + text, pipeline, sizes),
    );
    await fc.assert(property, runs(60));
  });

  it('once streaming is turned off', async () => {
    const pipeline = pipelineFor({ extensions: all() });
    const property = fc.property(
      markdown(Object.values(fragments).flat()),
      chunkSizes,
      (text, sizes) => {
        const document = new IncrementalDocument(pipeline);
        for (const prefix of prefixes(text, sizes)) document.update(prefix, true);
        expectSameTree(
          document.update(text, false).tree,
          renderDocument(pipeline, text).tree,
          text,
        );
      },
    );
    await fc.assert(property, runs(60));
  });
});

describe('a chunk parses no more at 50 kB than at 5 kB', () => {
  const prose =
    'Weigh **both** routes, since $x^2$ is short.\n\n- north<br>side\n- south\n\n```js\na < b\n```\n\n';

  it.for([
    ['an open <think>', '<think>\n', prose],
    ['an open <think> with text on its line', '<think>', prose],
    ['one paragraph in an open <think>', '<think>\n', 'Weigh both routes, and then think again. '],
    ['one list in an open <think>', '<think>\n', '- Weigh both routes.\n'],
    ['an alert', '> [!NOTE]\n', '> Weigh both routes.\n>\n'],
    ['a table of formulas', '| a | b |\n| - | - |\n', '| Size | $|v| + 1$ |\n'],
  ])('inside %s', ([, start, piece]) => {
    for (const streaming of [true, false]) {
      const parsed = (size) =>
        parsedCharacters(
          start + piece.repeat(size / piece.length),
          { extensions: all() },
          { streaming, tail: 640 },
        );
      const short = parsed(5000);
      expect(parsed(50_000)).toBeLessThanOrEqual(short * 1.1);
      expect(short).toBeLessThan(15_000);
    }
  });
});

describe('while streaming', () => {
  const options = { extensions: [...all(), spellFormulas] };
  const shown = (text) =>
    toHtml(streamedTree(text, options, [1]))
      .replace(/<\/?p>|\n/g, '')
      .replaceAll('&#x3C;', '<');

  it.each([
    ['So $x^', 'So ⟨x^ {}⟩'],
    ['So $E = mc', 'So ⟨E = mc⟩'],
    ['So $a + ', 'So ⟨a + {}⟩'],
    [raw`So $$\frac{a}{b}$`, raw`So ⟨\frac{a}{b}⟩`],
    [raw`So \(a \alp`, 'So ⟨a⟩'],
    ['So \\(a\\', 'So ⟨a⟩'],
    [raw`So \[ a`, 'So ⟦a⟧'],
    ['So **$x^2', 'So <strong>⟨x^2⟩</strong>'],
    ['$$a', '⟦a⟧'],
    ['\\[\na\n\\', '⟦a⟧'],
    ['Soup is $4 and', 'Soup is $4 and'],
    ['From $4 to $5', 'From $4 to $5'],
    ['Set $HOME to', 'Set $HOME to'],
    ['If a<b', 'If a<b'],
    ['If a<b and c', 'If a<b and c'],
    ['If a <b and c', 'If a <b and c'],
    ['A List<Str', 'A List<Str'],
    ['Press <kb', 'Press'],
    ['Press <kbd>Tab</kb', 'Press <kbd>Tab</kbd>'],
    ['swim<br', 'swim'],
    ['<thi', ''],
    ['<tool-call name="a', ''],
    ['<think>\n**a', '<think><strong>a</strong></think>'],
    ['<think>\na\n</thi', '<think>a</think>'],
    ['> [!', ''],
  ])('shows %j as %j', (text, expected) => expect(shown(text)).toBe(expected));

  it.each([
    raw`So $\frac{a}{b} = c^2$ and \(x_1\), or $$\sqrt{y}$$ and \[ z^2 \] hold.`,
    '$$\\begin{cases}\nu = 1 \\\\\nv = 2\n\\end{cases}$$\n\n\\[\nA = \\pi r^2\n\\]\n',
    '> $$\n> x^{2}\n> + \\frac{1}{2}\n> $$\n',
    '| a | b |\n| - | - |\n| Size | $v^2 + 1$ |\n',
    '> [!WARNING]\n> Mind it.\n',
    '<think>\nWeigh **it**.\n\n- north</think>\n\n<tool-call name="map"/>\n\nGo <kbd>up</kbd>.',
    '<details open>\n<summary>Hint</summary>\n\nA <!-- note --> <img alt="b" src="https://example.com/c.png">\n</details>',
    '<p align="center"><img src="https://example.com/c.png"></p>',
  ])('shows no marker, error or partial URL at any point of %j', (text) => {
    const document = new IncrementalDocument(pipelineFor(options));
    for (const prefix of prefixes(text)) {
      const { tree } = document.update(prefix, true);
      expect(textOf(tree).replace(/⟨.*?⟩|⟦.*?⟧/gs, ''), prefix).not.toMatch(/[$\\<>[\]!✗|="]/);
      for (const { properties } of elements(tree)) {
        expect([undefined, 'https://example.com/c.png']).toContain(
          properties.src ?? properties.href,
        );
      }
    }
  });

  it('says that a long tag is open until its close tag arrives', () => {
    const text = `<think>\n${'Weigh both routes.\n\n'.repeat(20)}`;
    const open = (content) => streamedTree(content, options, [7]).children[0].data?.open;
    expect([open(text), open(`${text}</think>`)]).toEqual([true, undefined]);
  });
});

it('gives equal extensions for equal options, and only for those', () => {
  const same = (a, b) =>
    equal(toSettings({ extensions: a }, []), toSettings({ extensions: b }, []), optionDepth);
  expect(same(all(), all())).toBe(true);
  expect(same([rawHtml({ tags })], [rawHtml({ tags: { ...tags, think: ['a'] } })])).toBe(false);
});
