import rehypeRaw from 'rehype-raw';
import { describe, expect, test } from 'vitest';
import { toHtml } from '../../src/core.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { textOf } from '../../src/base/tree.js';
import { expectExact, pipelineFor } from '../incremental/support.js';
import { withoutBoxes } from '../without-boxes.js';

const raw = { rehypePlugins: [rehypeRaw] };
const occurrences = (text, part) => text.split(part).length - 1;
const shape = '<rect width="9" height="9"/>';
const draw = (body, options) => toHtml(`<div><svg>${body}</svg>`, { ...raw, ...options });

describe('an SVG element that is costly to draw again cannot be referred to', () => {
  test.for([
    ['a group that uses another', '<g id="a"><use href="#b"/></g>'],
    ['a use', '<use id="a" href="#b"/>'],
    ['a large group', `<g id="a">${shape.repeat(100)}</g>`],
    ['a pattern of patterns', '<pattern id="a"><rect fill="url(#b)"/></pattern>'],
    ['a pattern that inherits one', `<g fill="url(#b)"><pattern id="a">${shape}</pattern></g>`],
    ['a pattern that extends one', '<pattern id="a" href="#b"/>'],
    ['a large pattern', `<pattern id="a">${shape.repeat(11)}</pattern>`],
    ['a mask of masks', '<mask id="a"><g><rect mask="url(#b)"/></g></mask>'],
    ['a marker of markers', '<marker id="a"><path marker-end="url(#b)"/></marker>'],
    ['a group under an unknown tag', '<math><g id="a"><use href="#b"/></g></math>'],
  ])('%s loses its id', async ([, body]) => {
    expect(await draw(body)).not.toContain('id="a"');
    expect(await draw(body, { trusted: true })).toContain('id="a"');
  });

  test.for([
    ['text', '<text id="a">b</text>'],
    ['a pattern', `<pattern id="a">${shape.repeat(10)}</pattern><rect fill="url(#a)"/>`],
    ['an icon', `<symbol id="a">${shape.repeat(80)}</symbol><use href="#a"/>`],
    ['a shape with a gradient', '<path id="a" fill="url(#b)"/>'],
    ['an arrow head', `<marker id="a">${shape}</marker><path marker-end="url(#a)"/>`],
    ['a gradient', '<g fill="url(#a)"><linearGradient id="a"><stop/></linearGradient></g>'],
    ['a mask in a clipped group', `<g clip-path="url(#b)"><mask id="a">${shape}</mask></g>`],
    ['a mask with a gradient', '<mask id="a"><rect fill="url(#b)"/></mask>'],
  ])('%s keeps it', async ([, body]) => expect(await draw(body)).toContain('id="a"'));
});

test.for([
  '<rect filter="url(#a)">',
  '<path marker-mid="url(#a)">',
  '<path stroke-dasharray="4 2">',
  '<path style="stroke-dasharray:4 2">',
])('%s, which costs by its size alone, stays', async (tag) => {
  expect(await draw(tag)).toContain(tag);
});

test('cells reach down past hidden rows', async () => {
  const text = `<table>${'<tr><td colspan=300 rowspan=2>x<tr hidden><tr hidden>'.repeat(3)}`;
  await expect(toHtml(text, raw)).rejects.toMatchObject({ code: 'limit-columns' });
});

test('a table in MathML is as wide as its spans', async () => {
  const text = `<math><mtable>${'<mtr><mtd rowspan="0" columnspan="999"></mtr>'.repeat(3)}`;
  await expect(toHtml(text, raw)).rejects.toMatchObject({ code: 'limit-columns' });
});

describe('boxes with a layout of their own', () => {
  const nest = (tag, options) => toHtml(`<section>${tag.repeat(40)}word`, { ...raw, ...options });

  test.for([
    ['<div style="display:flex;padding:1%">', 'style='],
    ['<math><mo>', '<math'],
  ])('%s nests only so deep, and keeps its text', async ([tag, sign]) => {
    const html = withoutBoxes(await nest(tag));
    expect(occurrences(html, sign)).toBe(8);
    expect(html).toContain('word');
    expect(occurrences(await nest(tag, { trusted: true }), sign)).toBe(40);
  });

  test('a cell that loses its style stays a cell', async () => {
    expect(occurrences(await nest('<table><td style="float:left">'), '<td')).toBe(40);
  });

  test.for(['<div>', '<mark>', '<span style="color:red">'])('%s is none', async (tag) => {
    expect(occurrences(await nest(tag), tag)).toBe(40);
  });

  test('a deep formula from a plugin is left whole', async () => {
    const text = `$${'\\frac{1}{'.repeat(8)}x${'}'.repeat(8)}$`;
    const extensions = [math()];
    expect(withoutBoxes(await toHtml(text, { extensions }))).toBe(
      await toHtml(text, { extensions, trusted: true }),
    );
  });

  test.for([
    [`<div>${'<ins style=float:left>a '.repeat(20)}\n\n- b\n- c\n\nd`, raw],
    [
      `${'<think>\na\n\n'.repeat(20)}- b\n- c\n\nd`,
      { extensions: [rawHtml({ tags: { think: [] } })] },
    ],
    [`${'~~a '.repeat(20)}b${' a~~'.repeat(20)} c`, {}],
  ])('a stream agrees on %j', ([text, options]) => expectExact(text, options, [3]));
});

describe.for([
  ['rehype-raw', raw],
  ['rawHtml()', { extensions: [rawHtml({ allowTags: ['col', 'colgroup'] })] }],
])('with %s, a table', ([, options]) => {
  const render = (rows, limits) =>
    renderDocument(pipelineFor({ ...options, limits }), `*a*\n\n<table>${rows}</table>\n\n*b*`);

  test.for([
    ['cells', '<td>x'.repeat(501)],
    ['spans', '<td colspan=600>x<th colspan="+600px">x'],
    ['cells that reach down', '<tr><td colspan=9 rowspan=0>x'.repeat(60)],
    ['small cells that reach down', `<tr>${'<td colspan=2 rowspan=10>x'.repeat(30)}`.repeat(10)],
    ['columns', '<col span=600><col span=600><td>x'],
  ])('with too many %s is shown as text, and its neighbours are not', ([, rows]) => {
    const { tree, errors } = render(rows);
    expect(errors.map(({ code }) => code)).toEqual(['limit-columns']);
    expect(tree.children.flatMap(({ tagName }) => tagName ?? [])).toEqual(['p', 'p', 'p']);
    expect(occurrences(textOf(tree), 'x')).toBe(occurrences(rows, '>x'));
    expect(render(rows, { columns: 1000 }).errors).toEqual([]);
  });

  test('that is shown as text keeps its cells and rows apart', () => {
    const { tree } = render('<caption>A</caption>\n<tr><td>1<td><td>3<tr><td>4</td>\n', {
      columns: 2,
    });
    expect(textOf(tree)).toContain('A\n1\t\t3\n4');
  });

  test('may have one cell in each row that is meant to span it all', () => {
    expect(render('<tr><td>a<td colspan=9999>b'.repeat(9)).errors).toEqual([]);
  });

  test('may be filled to its last column by small cells that reach down', () => {
    const row = `<tr>${'<td colspan=2 rowspan=10>x'.repeat(25)}`;
    expect(render(row.repeat(30)).errors).toEqual([]);
  });

  test('may have any number of rows with ordinary spans', () => {
    const group =
      '<tr><th colspan=9>A heading<tr><td rowspan=2>One<td>Two<tr><td colspan=8>Three\n';
    expect(render(group.repeat(600)).errors).toEqual([]);
  });

  test('that grows too wide streams as it is shown whole', () => {
    const text = `<table><tr><td colspan=600>\n\n- a\n- b\n\n<td colspan=600>\n\n- c\n- d\n\n</table>\n\ne`;
    expectExact(text, options, [1]);
  });
});

test.for([
  ['<fieldset>', '<i>x</i>'],
  ['<bdi>', '<i>x</i>'],
  ['<section dir="auto">', '<i>x</i>'],
  ['<math>', '<mi>x</mi>'],
])('%s with over 1,000 children gives way to them', async ([tag, child]) => {
  expect(await toHtml(`<div>${tag}${child.repeat(1000)}`, raw)).toContain(tag);
  expect(await toHtml(`<div>${tag}${child.repeat(1001)}`, raw)).toBe(
    `<div>${child.repeat(1001)}</div>`,
  );
});

test.for([
  ['<math><svg>', `</svg>${'<m/>'.repeat(1001)}`],
  ['<math><svg>', `</svg>${`<form>${'<m/>'.repeat(600)}</form>`.repeat(2)}`],
  ['<svg><foreignObject dir="auto">', '<br>'.repeat(1001)],
])('what leaves an overfull %s is judged where it lands', async ([start, rest]) => {
  const html = await toHtml(`<div>${start}<g id="a"><use href="#b"></use>word</g>${rest}`, raw);
  expect(html).not.toContain('id="a"');
  expect(html).toContain('word');
});
