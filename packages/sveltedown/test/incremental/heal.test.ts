import * as fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import rehypeRaw from 'rehype-raw';
import { describe, expect, test } from 'vitest';
import { math } from '../../src/extensions/math/index.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { textOf, visitElements } from '../../src/base/tree.js';
import {
  chunkSizes,
  expectSameTree,
  markdown,
  pipelineFor,
  prefixes,
  runs,
  streamedTree,
} from './support.js';

/** What is shown for a text, which must not depend on how it arrived. */
function shown(text, options) {
  const [whole, stepwise] = [[text.length], [1]].map((sizes) =>
    toHtml(streamedTree(text, { inline: true, ...options }, sizes))
      .replaceAll('\n', '')
      .replaceAll(' class="sveltedown-pending"', '')
      .replaceAll('&#x3C;', '<'),
  );
  expect(stepwise).toBe(whole);
  return whole;
}

const table = (...cells) =>
  `<table><thead><tr>${cells.map((cell) => `<th>${cell}</th>`).join('')}</tr></thead></table>`;

// prettier-ignore
test.for([
  ['a *b', 'a <em>b</em>'],
  ['a **b ', 'a <strong>b</strong>'],
  ['a **b*', 'a <strong>b</strong>'],
  ['***a**', '<em><strong>a</strong></em>'],
  ['__a _b', '<strong>a <em>b</em></strong>'],
  ['a **', 'a'],
  ['**a\nb\n', '<strong>ab</strong>'],
  ['这是**重点', '这是<strong>重点</strong>'],
  ['a ~~b~', 'a <del>b</del>'],
  ['a `b *c', 'a <code>b *c</code>'],
  ['a ``b`', 'a <code>b</code>'],
  ['**a `', '<strong>a</strong>'],
  ['a\\', 'a'],
  ['Open the [trail', 'Open the'],
  ['Open the [trail map]', 'Open the'],
  ['Open the [trail map] ', 'Open the [trail map]'],
  ['Open the [trail map](', 'Open the <a>trail map</a>'],
  ['Open the [trail map](https://example.com/ma', 'Open the <a>trail map</a>'],
  ['[**a**](', '<a><strong>a</strong></a>'],
  ['**[a](/b "ti', '<strong><a>a</a></strong>'],
  ['See [the map][m', 'See'],
  ['See [the **map**][m]', 'See <a>the <strong>map</strong></a>'],
  ['See ![the map][m] and', 'See <img alt="the map"> and'],
  ['see http', 'see <a>http</a>'],
  ['a &mda', 'a'],
  ['a \ud83d', 'a'],
  ['a !', 'a'],
  ['a | b', 'a'],
  ['a | b\nc', 'a | bc'],
  ['a | b\n--', table('a', 'b')],
  ['Title\n---', '<h2>Title</h2>'],
  ['| Name | **Age |', table('Name', '**Age')],
  ['| Name | `Age |', table('Name', '`Age')],
  ['### 1.', '<h3>1.</h3>'],
  ['The view: ![harbour](https://example.com/har', 'The view: <img alt="harbour">'],
  ['[![a](/b)](https://exa', '<a><img src="/b" alt="a"></a>'],
  ['see https://example.com/ma', 'see <a>https://example.com/ma</a>'],
  ['see https://example.com/map ', 'see <a href="https://example.com/map">https://example.com/map</a>'],
  ['see <https://exa', 'see <a>https://exa</a>'],
  ['![a] b\n\n[a]: https://exa', '![a] b'],
  ['a[^no', 'a'],
  ['Bring these:\n-', 'Bring these:'],
  ['Title\n==', 'Title'],
  ['1. a\n2', '<ol><li>a</li></ol>'],
  ['- a\n- [x', '<ul><li>a</li></ul>'],
  ['# a **b', '<h1>a <strong>b</strong></h1>'],
  ['| Town | Miles |\n| --', table('Town', 'Miles')],
  ['| Town | Miles |\n', table('Town', 'Miles')],
  ['| Town | **Mi', table('Town', '<strong>Mi</strong>')],
  ['Town | Miles\n--- |', table('Town', 'Miles')],
  ['> | a |\n> |', `<blockquote>${table('a')}</blockquote>`],
  ['```js\na **b\n``', '<pre><code class="language-js">a **b</code></pre>'],
])('%j shows as it is about to look', ([text, html]) => {
  expect(shown(text)).toBe(html);
});

// prettier-ignore
test.for([
  'Raise the retry_limit', 'snake_', '3*4', '3*', '2 ** 3', 'a<b', 'list[0', 'list[0]', '10~15', '*.txt', '42',
  'Pass *args and **kwargs on', 'char *p = q', 'Call _private_name now', 'Press ` to open', 'It don`t', 'Name: _____ Age',
  'P(A | B)', 'So |x| < 1', '**Label: ** text', 'Hello!', 'vec![0, 1] x', 'Match [^abc] or [a-z][0-9] here', 'As [doc1][doc2] say', '[Name][Title] x',
])('%j stays as typed', (text) => {
  expect(shown(text)).toBe(text);
});

test('a closed marker inside a word gains nothing', () => {
  expect(shown('Please *re*read it.')).toBe('Please <em>re</em>read it.');
});

test('a block that has ended is left as it is', () => {
  expect(shown('a **b\n\n')).toBe('a **b');
  expect(shown('# a `b\n')).toBe('<h1>a `b</h1>');
  expect(shown('- a *b\n- c')).toBe('<ul><li>a *b</li><li>c</li></ul>');
});

test('half a tag is held back only where it will become an element', () => {
  const options = { rehypePlugins: [rehypeRaw] };
  expect(shown('a <img src="https://exa', options)).toBe('a');
  expect(shown('a <b>c</', options)).toBe('a <b>c</b>');
  expect(shown('a <img src=', {})).toBe('a <img src=');
});

test('a formula whose bar has split the last row is one formula', () => {
  const html = shown('| a | b |\n|-|-|\n| Size | $|v| + x^2', { extensions: [math()] });
  expect(html).toMatch(/<td>Size<\/td><td>.*katex/);
  expect(html).not.toContain('$');
});

test('without GFM, tildes and bars stay as typed', () => {
  expect(shown('| a | ~~b', { gfm: false })).toBe('| a | ~~b');
});

describe('for any text', () => {
  const pipeline = pipelineFor();

  function forEachChunk(texts, count, check) {
    const property = fc.property(texts, chunkSizes, (text, sizes) => {
      const document = new IncrementalDocument(pipeline);
      for (const prefix of prefixes(text, sizes)) {
        check(
          document.update(prefix, true).tree,
          renderDocument(pipeline, prefix).tree,
          prefix,
          text,
        );
      }
    });
    return fc.assert(property, runs(count));
  }

  test('finished blocks are just as in a whole parse', () =>
    // A definition on the last line is held back, and a reference without one is pending.
    forEachChunk(
      markdown().map((text) => text.replaceAll(']:', ']').replace(/(?<=\])\[|\[\^/g, ' [ ')),
      40,
      (healed, exact, prefix) => {
        const finished = Math.max(
          0,
          exact.children.findLastIndex(({ type }) => type === 'element') - 3,
        );
        expectSameTree(
          healed.children.slice(0, finished),
          exact.children.slice(0, finished),
          prefix,
        );
      },
    ));

  const word = fc.constantFrom('one', 'two', 'three', 'four');
  const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));
  const wrap = (inner, ...pairs) =>
    fc
      .tuple(fc.constantFrom(...pairs), inner)
      .map(([[open, close = open], text]) => open + text + close);
  const span = wrap(
    words,
    [''],
    [''],
    ['*'],
    ['_'],
    ['`'],
    ['``'],
    ['~~'],
    ['[', '](https://example.com/0)'],
  );
  const spans = fc.array(span, { minLength: 1, maxLength: 3 }).map((list) => list.join(' and '));
  const inline = fc.oneof(spans, wrap(spans, ['**so ', ' end**'], ['__so ', '__']));
  const block = wrap(
    inline,
    ['', '\n\n'],
    ['## ', '\n'],
    ['- ', '\n\n'],
    ['1. ', '\n\n'],
    ['> ', '\n\n'],
    ['\n| ', ' | b |\n|---|:-:|\n\n'],
  );
  const wellFormed = fc.array(block, { minLength: 1, maxLength: 4 }).map((list) => list.join(''));

  test('that is well formed, no marker shows, no word is lost and no partial URL is linked', () =>
    forEachChunk(wellFormed, 150, (healed, _, prefix) => {
      const text = textOf(healed);
      const decided = prefix.replace(/\[[^\]]*\]?$/, '');
      const arrived = decided.replace(/\]\([^)]*/g, '').match(/[a-z]+/g) ?? [];
      expect(text, JSON.stringify(prefix)).not.toMatch(/[*_~`[\]()|#>:-]/);
      expect(text.match(/[a-z]+/g) ?? [], JSON.stringify(prefix)).toEqual(arrived);
      visitElements(healed, ({ properties }) => {
        expect([undefined, 'https://example.com/0']).toContain(properties.href);
      });
    }));
});
