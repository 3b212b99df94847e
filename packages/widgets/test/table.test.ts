import { expect, test } from 'vitest';
import { readDate } from '../src/table/dates.js';
import { readQuantity } from '../src/table/numbers.js';
import { TableReader } from '../src/table/reader.js';

const read = (code, meta = {}) => new TableReader().read({ code, meta, open: false });
const cells = ({ columns, length }) =>
  columns.map((column) => [column.name, ...Array.from({ length }, (_, row) => column.text(row))]);
function values(code, kind, meta = {}) {
  const table = read(code, meta);
  return table.read(table.get('v'), kind).values;
}

const spellings = {
  commas: 'town,v\nOslo,1234.5\nMo i Rana,2',
  semicolons: 'Town;V\nOslo;1.234,5\nMo i Rana;2',
  tabs: 'town\tv\r\nOslo\t1 234,5\r\n\r\nMo i Rana\t2\r\n',
  quotes: '"town", "v"\n"Oslo" , "1,234.50"\n,\n"Mo i Rana",2,',
  title: '\ufeffsep=;\nPeople, by town\n\ntown;v\nOslo;1234,5\nMo i Rana;2',
  fenced: '```csv\ntown,v\nOslo,１２３４．５\nMo i Rana,2\n```',
  markdown: '| town | v |\n| - | --: |\n| Oslo | $1,234.5 |\n| Mo i Rana | 2 |',
  objects: '[{"town": "Oslo", "v": 1234.5},\n{"v": "2", "town": "Mo i Rana"}]',
  wrapped:
    '```json\n// People\n[{"town": "Oslo", "v": 1234.5},\n{"town": "Mo i Rana", "v": 2}]\n```',
  lines: '{"town": "Oslo", "v": 1234.5}\n{"town": "Mo i Rana", "v": 2}',
  arrays: '[["town", "v"], ["Oslo", 1234.5], ["Mo i Rana", 2]]',
};

test.each(Object.entries(spellings))('reads a table with %s', (_, code) => {
  expect(read(code).get('town').categories().names).toEqual(['Oslo', 'Mo i Rana']);
  expect(values(code, 'number')).toEqual([1234.5, 2]);
});

const long = `a;v\n${'x;1,5\n'.repeat(15)}"two\nlines; ""q""";2\n"Big" Apple;3\n5" nail;4`;

test('quoted cells keep their separators, quotes and lines', () => {
  expect(cells(read(long))[0].slice(-3)).toEqual(['two\nlines; "q"', '"Big" Apple', '5" nail']);
});

test.each([...Object.values(spellings), long])(
  'a character at a time equals whole (%#)',
  (code) => {
    const reader = new TableReader();
    for (let end = 1; end <= code.length; end++) {
      try {
        reader.read({ code: code.slice(0, end), meta: {}, open: true });
      } catch (error) {
        expect(error.constructor.name, code.slice(0, end)).toBe('Undecided');
      }
    }
    expect(cells(reader.read({ code, meta: {}, open: false }))).toEqual(cells(read(code)));
  },
);

test('an appended row leaves earlier readings in place, and an edit does not', () => {
  const reader = new TableReader();
  const numbers = (code) =>
    reader.read({ code, meta: {}, open: true }).get('v').read('point').values;
  const start = `a,v\n${'x,1\n'.repeat(20)}`;
  expect(numbers(start)).toBe(numbers(`${start}y,2\n`));
  expect(numbers(start.replace('1', '7'))[0]).toBe(7);
});

test('one column may have decimal commas', () => {
  expect(values('v\n1,5\n2,25', 'number')).toEqual([1.5, 2.25]);
});

test('an ambiguous value is settled by its column, the table or a setting', () => {
  expect(values('a;v\nx;1.234\ny;2.5', 'number')).toEqual([1.234, 2.5]);
  expect(values('a;v\n0,5;1.234', 'number')).toEqual([1234]);
  expect(values('a,v\nx,1.234\ny,n/a', 'number')).toEqual([1.234, NaN]);
  expect(values('a;v\nx;1.234', 'number', { decimal: 'comma' })).toEqual([1234]);
  expect(values('v,w\n01/02/2025,13/02/2025', 'date')).toEqual([Date.UTC(2025, 1, 1)]);
  expect(values('v\n01/02/2025', 'date', { dates: 'mdy' })).toEqual([Date.UTC(2025, 0, 2)]);
});

test.each([
  ['a,v\nx,1,2', 'number', 'Row 1 ("x") has 3 cells, but the header has 2.'],
  ['a,v\n"x,1', 'number', 'A quoted cell is never closed.'],
  ['v,v\n1,2', 'number', 'Two columns are named "v".'],
  ['[{"v": {"a": 1}}]', 'number', 'Row 1 is not a flat object'],
])('names the fault in %j', (code, kind, cause) => {
  expect(() => values(code, kind)).toThrow(cause);
});

test.each([
  ['−3', -3],
  ['(1,200)', -1200],
  ['-$5', -5],
  ['40 %', 40],
  ["1'234.5", 1234.5],
  ['12,34,567', 1234567],
  ['.5e3', 500],
  ['1,23', undefined],
  ['0x10', undefined],
  ['$', undefined],
])('reads the number %s', (text, value) => expect(readQuantity(text, 'point')?.value).toBe(value));

test.each([
  '2025-03-05',
  '2025/3/5',
  '5.3.2025',
  '05/03/25',
  '5-Mar-25',
  '5th of March 2025',
  'Wed, Mar. 5, 2025',
  '2025-03-05T01:30:00.000+01:30',
  '5/3/2025 12:00 AM',
])('reads the date %s', (text) => expect(readDate(text, 'dmy')).toBe(Date.UTC(2025, 2, 5)));
