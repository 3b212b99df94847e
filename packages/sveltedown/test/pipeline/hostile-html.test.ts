import * as fc from 'fast-check';
import rehypeRaw from 'rehype-raw';
import rehypeSlug from 'rehype-slug';
import { describe, expect, test } from 'vitest';
import { toHtml } from '../../src/core.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { textOf } from '../../src/base/tree.js';
import { expectExact, pipelineFor, runs } from '../incremental/support.js';
import { withoutBoxes } from '../without-boxes.js';

const raw = { rehypePlugins: [rehypeRaw] };
const times = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');
const occurrences = (text, part) => text.split(part).length - 1;

/** How many elements and attributes a tree has. */
function sizeOf({ children = [], properties }) {
  const own = properties ? 1 + Object.keys(properties).length : 0;
  return children.reduce((sum, child) => sum + sizeOf(child), own);
}

describe.for([
  ['rehype-raw', raw],
  ['rehype-raw in an extension', { extensions: [raw] }],
  ['rawHtml()', { extensions: [rawHtml()] }],
])('with %s, tags that stay open are not copied without end', ([, options]) => {
  const pipeline = pipelineFor(options);
  const blocks = '<p>x'.repeat(500);

  test.for([
    ['many tags', `<div><p>${times(100, (n) => `<b id=${n}>`)}`],
    ['many attributes', `<div><p><b${times(500, (n) => ` a${n}`)}>`],
    ['a link with many attributes', `<div><p><a${times(500, (n) => ` a${n}`)}>`],
    ['upper case', `<div><p>${times(100, (n) => `<FONT size=${n}>`)}`],
    ['end tags in comments', `<div><p>${times(100, (n) => `<b id=${n}><!--</b>-->`)}`],
    ['end tags in attributes', `<div><p>${times(100, (n) => `<b id=${n} ="c d="></b>">`)}`],
    ['end tags in cells', times(100, (n) => `. <b id=${n}>\n\n|</b>|\n|-|\n\n`)],
    ['end tags after plaintext', times(100, (n) => `. <b id=${n}><plaintext></plaintext></b>\n\n`)],
  ])('%s', ([, start]) => {
    const text = start + blocks;
    const { tree, failed } = renderDocument(pipeline, text);
    expect(failed).toBeUndefined();
    expect(sizeOf(tree)).toBeLessThan(1.5 * text.length);
    expect(occurrences(textOf(tree), 'x')).toBeGreaterThanOrEqual(500);
  });

  test('any repeated tags', async () => {
    // prettier-ignore
    const piece = fc.constantFrom(
      '<b id=#>', '<b id=#>', '<i id=#>', '</b>', '</b>', '</i>', '<a>', '<p>', '</p>', '<div>', '</div>',
      '<table>', '</table>', '<td>', '</td>', '<col>', '<object>', '</object>', '<select>', '</select>',
      '<svg>', '</svg>', '<textarea>', '</textarea>', '<!--', '-->', '<hr>', '"', 'x', '\n\n', '- ', '*',
    );
    const unit = fc.array(piece, { minLength: 1, maxLength: 6 }).map((list) => list.join(''));
    const property = fc.property(unit, fc.constantFrom('<p>x', 'x\n\n'), (repeated, block) => {
      const text = `<p>${times(60, (n) => repeated.replaceAll('#', n))}${block.repeat(200)}`;
      expect(sizeOf(renderDocument(pipeline, text).tree)).toBeLessThan(1000 + 2 * text.length);
    });
    await fc.assert(property, runs(40));
  });
});

test('rawHtml() copies two open tags into later blocks, and links to the first only', async () => {
  const html = await toHtml('<p><b id="x"><i><s>a<p>b', { extensions: [rawHtml()] });
  expect(html).toMatch(/<s>a<\/s>.*<p><b[^>]*><i>b<\/i><\/b><\/p>$/);
  expect(occurrences(html, 'name="x"')).toBe(1);
  expect(occurrences(html, ' id=')).toBe(1);
});

test('rawHtml() does not copy a very long tag', async () => {
  const copies = async (length) => {
    const text = `<p><a href="/${'a'.repeat(length)}">b<p>c<p>d`;
    return occurrences(await toHtml(text, { extensions: [rawHtml()] }), '<a ');
  };
  expect([await copies(200), await copies(400)]).toEqual([3, 1]);
});

describe('under rehype-raw, sloppy HTML keeps its formatting', () => {
  const paragraphs = 'A paragraph of a few words.\n\n'.repeat(200);

  test('a few forgotten tags reach over a long text', async () => {
    const html = await toHtml(`a <b><i><u>\n\n${paragraphs}`, raw);
    expect(occurrences(html, '<span')).toBe(0);
    expect(html).toMatch(/<b><i><u>[^]*words\.<\/p><\/u><\/i><\/b>$/);
  });

  test('so do bold cells and anchors with no end tag, also in a stream', async () => {
    const rows = '<tr><td><b>A name</td><td>and what it means</td></tr>\n'.repeat(60);
    const text = `<table>\n${rows}</table>\n\n${times(30, (n) => `<a name="s${n}"/>\n\nText\n\n`)}`;
    const html = await toHtml(text, raw);
    expect(occurrences(html, '<b>A name</b>')).toBe(60);
    expect(html).toContain('<a name="s29">');
    expectExact(text, raw, [200]);
  });

  test('tags that close are kept beside very many that do not', async () => {
    const text = `a ${times(60, (n) => `<i id=${n}>`)}\n\n${paragraphs}<b title='x>'>end<br></b>`;
    const html = await toHtml(text, raw);
    expect(html).toContain('<b title="x>">end<br></b>');
    expect(occurrences(html, '<i ')).toBe(0);
  });

  test('a plugin that parses no HTML leaves the tags as typed', async () => {
    const text = `a ${times(60, (n) => `<b id=${n}>`)}\n\n${paragraphs}`;
    expect(await toHtml(text, { rehypePlugins: [rehypeSlug] })).toBe(await toHtml(text));
  });
});

test('paint that hides a function behind an escape is dropped, however many it has', async () => {
  const svg = (fill) => toHtml(`<div><svg fill="${fill}"></svg>`, raw).then(withoutBoxes);
  expect(await svg(`${'\\'.repeat(50_000)}75rl(//a.example)`)).toBe('<div><svg></svg></div>');
  expect(await svg('\\'.repeat(50_000))).toContain('fill=');
});
