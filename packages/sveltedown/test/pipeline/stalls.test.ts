import rehypeRaw from 'rehype-raw';
import { describe, expect, test } from 'vitest';
import { toHast, toHtml } from '../../src/core.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { textOf } from '../../src/base/tree.js';
import { expectExact, pipelineFor } from '../incremental/support.js';

const raw = { rehypePlugins: [rehypeRaw] };
const occurrences = (text, part) => text.split(part).length - 1;
const shape = '<rect width="9" height="9"/>';
const draw = (body, options) => toHtml(`<div><svg>${body}</svg>`, { ...raw, ...options });

describe('an SVG element that is costly to draw again cannot be referred to', () => {
  test.for([
    ['a group that uses another', '<g id="a"><use href="#b"/></g>'],
    ['a use', '<use id="a" href="#b"/>'],
    ['a large group', `<g id="a">${shape.repeat(10)}</g>`],
    ['a long path', `<path id="a" d="M0 0${' 1 1'.repeat(250)}"/>`],
    ['text', '<text id="a">b</text>'],
    ['a pattern', `<pattern id="a">${shape}</pattern>`],
    ['a mask of masks', '<mask id="a"><g><rect mask="url(#b)"/></g></mask>'],
    ['a marker of markers', '<marker id="a"><path marker-end="url(#b)"/></marker>'],
    ['a group under an unknown tag', '<math><g id="a"><use href="#b"/></g></math>'],
  ])('%s loses its id', async ([, body]) => {
    expect(await draw(body)).not.toContain('id="a"');
    expect(await draw(body, { trusted: true })).toContain('id="a"');
  });

  test.for([
    ['an icon', `<symbol id="a">${shape.repeat(8)}</symbol><use href="#a"/>`],
    ['a shape with a gradient', '<path id="a" fill="url(#b)"/>'],
    ['an arrow head', `<marker id="a">${shape}</marker><path marker-end="url(#a)"/>`],
    ['a gradient', '<g fill="url(#a)"><linearGradient id="a"><stop/></linearGradient></g>'],
    ['a mask in a clipped group', `<g clip-path="url(#b)"><mask id="a">${shape}</mask></g>`],
    ['a mask with a gradient', '<mask id="a"><rect fill="url(#b)"/></mask>'],
  ])('%s keeps it', async ([, body]) => expect(await draw(body)).toContain('id="a"'));
});

describe('an attribute that multiplies the work of drawing', () => {
  test.for([
    ['rect', 'filter="url(#a)"'],
    ['rect', 'FILTER="blur(9px)"'],
    ['path', 'marker-mid="url(#a)"'],
    ['g', 'marker-end="url(#a)"'],
    ['g', 'mask="inherit"'],
    ['path', 'stroke-dasharray=".01"'],
    ['path', 'strokedasharray=".01"'],
    ['path', 'style="stroke-dasharray:.01"'],
  ])('is dropped from <%s %s>', async ([tag, attribute]) => {
    const body = `<${tag} x="1" ${attribute}/>`;
    expect(await draw(body)).toContain(`<${tag} x="1">`);
    expect(await draw(body, { trusted: true })).not.toContain(`<${tag} x="1">`);
  });

  test('is dropped from a cell in MathML', async () => {
    const text = '<math><mtable><mtr><mtd rowspan="0" columnspan="999">';
    expect(await toHtml(text, raw)).toContain('<mtd>');
  });

  test('stays on a custom tag, where it means something else', async () => {
    const extensions = [rawHtml({ tags: { find: ['filter', 'mask'] } })];
    const text = '<find filter="a" mask="b"></find>';
    expect(await toHtml(text, { extensions })).toBe(text);
  });

  test("stays in a plugin's SVG", async () => {
    const properties = { filter: 'url(#a)' };
    const svg = { type: 'element', tagName: 'svg', properties, children: [] };
    const plugin = () => () => ({ type: 'root', children: [svg] });
    expect(await toHtml('a', { rehypePlugins: [plugin] })).toContain('filter=');
  });
});

test.for([
  ['linear-gradient(red,blue)', true],
  ['linear-gradient(red,blue),linear-gradient(red,blue)', false],
  ['repeating-conic-gradient(red,blue)', false],
  [`linear-gradient(${'red,'.repeat(80)}blue)`, false],
])('whether a background of %s stays', async ([value, stays]) => {
  const html = await toHtml(`<p style="background:${value}">a`, raw);
  expect(html.includes('background')).toBe(stays);
});

describe('layers', () => {
  const nest = (tag, options) => toHtml(`<section>${tag.repeat(40)}word`, { ...raw, ...options });

  test.for([
    ['<mark>', '<mark', 16],
    ['<span style="border:solid">', 'style=', 16],
    ['<div style="display:flex;padding:1%">', 'style=', 4],
    ['<math><mo>', '<math', 4],
  ])('%s nests only so deep, and keeps its text', async ([tag, sign, most]) => {
    const html = await nest(tag);
    expect(occurrences(html, sign)).toBe(most);
    expect(html).toContain('word');
    expect(occurrences(await nest(tag, { trusted: true }), sign)).toBe(40);
  });

  test('a cell that loses its style stays a cell', async () => {
    expect(occurrences(await nest('<table><td style="color:red">'), '<td')).toBe(40);
  });

  test.for(['<div>', '<span>', '<blockquote>', '<em>'])('a plain %s is none', async (tag) => {
    expect(occurrences(await nest(tag), tag)).toBe(40);
  });

  test('a tag that the app renders stays at any depth, but its style does not', async () => {
    const text = `<div>${'<mark style="display:flex">'.repeat(40)}word`;
    const tree = JSON.stringify(await toHast(text, { ...raw, components: { mark() {} } }));
    expect([occurrences(tree, '"mark"'), occurrences(tree, 'flex')]).toEqual([40, 4]);
  });

  test('an image stays at any depth', async () => {
    expect(await toHtml(`<div>${'<mark>'.repeat(40)}<img src="a">`, raw)).toContain('<img');
  });

  test('a deep formula from a plugin is left whole', async () => {
    const text = `$${'\\frac{1}{'.repeat(8)}x${'}'.repeat(8)}$`;
    const extensions = [math()];
    expect(await toHtml(text, { extensions })).toBe(
      await toHtml(text, { extensions, trusted: true }),
    );
  });

  test.for([
    [`<div>${'<ins>a '.repeat(20)}\n\n- b\n- c\n\nd`, raw],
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
    ['cells above hidden rows', '<tr><td colspan=300 rowspan=2>x<tr hidden><tr hidden>'.repeat(3)],
    ['small cells that reach down', `<tr>${'<td colspan=2 rowspan=10>x'.repeat(30)}`.repeat(10)],
    [
      'small cells above hidden rows',
      `<tr>${'<td rowspan=3>x'.repeat(200)}<tr hidden><tr hidden>`.repeat(3),
    ],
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
