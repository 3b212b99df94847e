import * as fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import rehypeExternalLinks from 'rehype-external-links';
import { describe, expect, test, vi } from 'vitest';
import { visitElements } from '../../src/base/tree.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { AppendOnlySource } from '../../src/incremental/append-only.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { chunkSizes, markdown, pipelineFor, prefixes, runs } from './support.js';

const extensions = [rawHtml({ tags: { think: [] } })];
const html = ({ tree }) => toHtml(tree).replaceAll('\n', '').replaceAll('&#x26;', '&');

/** A source that has streamed `content`. */
function streamed(content, options, sizes = [1]) {
  const source = new AppendOnlySource(pipelineFor(options));
  for (const prefix of prefixes(content, sizes))
    source.update({ content: prefix, streaming: true });
  return source;
}

const stop = (source, content, cache) =>
  source.update({ content, streaming: false, incomplete: true, cache });

// prettier-ignore
const endings = [
  ['See [the docs](https://example.com/do', '<p>See the docs</p>'],
  ['See **[the docs](', '<p>See <strong>the docs</strong></p>'],
  ['See https://example.com/do', '<p>See https://example.com/do</p>'],
  ['See <https://example.com/do', '<p>See https://example.com/do</p>'],
  ['See ![a map](https://example.com/ma', '<p>See a map</p>'],
  ['See [the docs][d].\n\nMore.\n\n[d]: https://exa', '<p>See the docs.</p><p>More.</p>'],
  ['It is **very', '<p>It is <strong>very</strong></p>'],
  ['It is **', '<p>It is</p>'],
  ['Run `npm', '<p>Run <code>npm</code></p>'],
  ['Steps:\n-', '<p>Steps:</p>'],
  ['| Town | Mi', '<table><thead><tr><th>Town</th><th>Mi</th></tr></thead></table>'],
  ['Press <kb', '<p>Press</p>'],
  ['<div>a</div><img src="https://exa', '<div>a</div>'],
  ['Go \ud83d', '<p>Go</p>'],
  // What was held back and is plain shows.
  ['Dear [Your Na', '<p>Dear [Your Na</p>'],
  ['As in [1]', '<p>As in [1]</p>'],
  ['It is:\n\n42', '<p>It is:</p><p>42</p>'],
  ['Our R&D', '<p>Our R&D</p>'],
  ['Phone | Email', '<p>Phone | Email</p>'],
  ['Over http', '<p>Over http</p>'],
];

describe.for([
  ['no plugin', { extensions }],
  ['a plugin', { extensions, rehypePlugins: [rehypeExternalLinks] }],
])('with %s', ([, options]) => {
  test.for(endings)('%j stays healed, after a stream and at first render', ([text, expected]) => {
    expect(html(stop(streamed(text, options), text))).toBe(expected);
    expect(html(stop(streamed('', options), text))).toBe(expected);
  });

  test('nothing is open', () => {
    const text = '<think>\nSo <think>a\n\n```js\nlet a';
    const data = [];
    visitElements(stop(streamed(text, options), text).tree, (node) => void data.push(node.data));
    expect(data.filter((own) => own?.open || own?.incomplete)).toEqual([{ incomplete: true }]);
  });

  test('the cache keeps a finished text apart from the same text cut off', () => {
    const [content, cache] = ['It is **very', new Map()];
    const finished = () => html(streamed('', options).update({ content, cache }));
    for (let round = 0; round < 2; round++) {
      expect(html(stop(streamed('', options), content, cache))).toContain('<strong>');
      expect(finished()).toBe('<p>It is **very</p>');
    }
    expect(cache.size).toBe(1);
  });

  test('any text shows the same however it came, and can go on', () => {
    const pipeline = pipelineFor(options);
    const property = fc.property(markdown(['[the docs][d]']), chunkSizes, (text, sizes) => {
      const source = streamed(
        text,
        options,
        sizes.map((size) => size + 8),
      );
      expect(html(stop(source, text))).toBe(html(stop(streamed('', options), text)));
      const content = `${text} more`;
      source.update({ content, streaming: true, incomplete: true });
      expect(html(source.update({ content }))).toBe(html(renderDocument(pipeline, content)));
    });
    return fc.assert(property, runs(12));
  });
});

test.for(['So $\\frac{a}{', '$$\n\\frac{a}{', '$$\n\\begin{cases} a'])(
  'the formula %j shows no error',
  (text) => {
    const shown = html(stop(streamed(text, { extensions: [math()] }), text));
    expect(shown).toContain('class="katex');
    expect(shown).not.toContain('error');
  },
);

test('plugins are told of the cut, and of no stream', () => {
  let data;
  const spy = () => (_, file) => void (data = file.data);
  stop(streamed('a **b', { remarkPlugins: [spy] }), 'a **b');
  expect(data).toEqual({ cutEnd: 5 });
});

test('it holds before and after an asynchronous plugin has run', async () => {
  const mark = () => async (tree) => visitElements(tree, (node) => void (node.properties.id = 'x'));
  const content = 'It is **very';
  for (const start of [content, '']) {
    const source = streamed(start, { rehypePlugins: [mark] });
    expect(html(stop(source, content))).toBe('<p>It is <strong>very</strong></p>');
    source.runAsyncPlugins(() => {});
    await vi.waitFor(() =>
      expect(html(stop(source, content))).toBe('<p id="x">It is <strong id="x">very</strong></p>'),
    );
    expect(html(source.update({ content, streaming: false }))).toContain('**very');
  }
});
