import { expect, test } from 'vitest';
import { toHast } from '../../src/core.js';
import { formats } from '../../src/extensions/controls/formats.js';
import { imageName } from '../../src/extensions/controls/image.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';

async function write(format, content) {
  const tree = await toHast(content, { extensions: [math(), rawHtml()] });
  const table = tree.children.find((node) => node.tagName === 'table');
  return formats.find(({ name }) => name === format).write(table);
}
const field = async (format, cell) =>
  (await write(format, `| ${cell} |\n| - |`)).replace(/\r?\n$/, '');

test('markdown keeps alignment, formatting, formulas and escapes', async () => {
  const content = [
    '| a | b | c |',
    '| :- | :-: | -: |',
    '| **x** *y* ~~z~~ | `a\\|b` \\* \\| | [l](/u "t") ![i](/p) |',
    '| $\\frac{a}{b}$ | one<br>two | 10<sup>6</sup> |\n',
  ].join('\n');
  expect(await write('markdown', content)).toBe(content);
});

test.each([
  ['=1+1', "'=1+1"],
  ['+A1', "'+A1"],
  ['-2+3', "'-2+3"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['＝1+1', "'＝1+1"],
  ['&#9;=1', "'=1"],
  ['&nbsp;`=`1', "'=1"],
  ['![=1](/p)', "'=1"],
  ['-5.2%', '-5.2%'],
  ['-$5', '-$5'],
  ['-', '-'],
  ['-3.2M', '-3.2M'],
  ['-5 °C', '-5 °C'],
  ['-5 to -3 km/h', '-5 to -3 km/h'],
  ['+5% (est.)', '+5% (est.)'],
  ['-1.5e-3', '-1.5e-3'],
  ['-1/2', "'-1/2"],
  ['-1 A1', "'-1 A1"],
  ['-1 m-NOW()', "'-1 m-NOW()"],
  ['-2 cmd\\|x!A', "'-2 cmd|x!A"],
  ['10<sup>6</sup>', '10⁶'],
  ['CO<sub>2</sub>', 'CO₂'],
  ['~~$20~~ $15', '~~$20~~ $15'],
  ['a=b', 'a=b'],
  ['$x^2$', '$x^2$'],
])('a spreadsheet gets %s as %s', async (cell, expected) => {
  expect([await field('csv', cell), await field('tsv', cell)]).toEqual([expected, expected]);
});

test.each([
  ['a, "b"', '"a, ""b"""', 'a, "b"'],
  ['"=1"', '"\'""=1"""', '\'"=1"'],
  ['"a', '"""a"', '"""a"'],
  ['a;=1', '"a;\'=1"', 'a;=1'],
  ['a<br>=1', '"a\n\'=1"', 'a =1'],
])('%s stays one cell of text', async (cell, csv, tsv) => {
  expect([await field('csv', cell), await field('tsv', cell)]).toEqual([csv, tsv]);
});

test('cells stay in their columns beside one that spans', async () => {
  const rows = '<tr><td rowspan=2>a<td colspan=2>b<td>c<tr><td>d<td><p>e</p> <p>f</p><td>g';
  expect(await write('csv', `<table>${rows}</table>`)).toBe('a,b,,c\r\n,d,"e\nf",g\r\n');
});

test.each([
  ['/a/Troms%C3%B8.jpg?w=1', 'image/webp', 'Tromsø.webp'],
  ['/a.exe.png', 'application/octet-stream', 'a-exe.png'],
  ['/', 'image/svg+xml', 'image.svg'],
  ['/100%', 'image/png', '100-.png'],
  ['data:image/png;base64,a/b', 'image/png', 'image.png'],
])('the image %s of type %s is saved as %s', (url, type, name) => {
  expect(imageName(new URL(url, 'https://example.com'), type)).toBe(name);
});

test('what is no image gets no name', () => {
  const name = (path, type) => () => imageName(new URL(path, 'https://example.com'), type);
  expect(name('/a.exe', '')).toThrow('not an image');
  expect(name('/a.png', 'text/html')).toThrow('not an image');
});
