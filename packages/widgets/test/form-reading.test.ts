import { expect, test } from 'vitest';
import { readForm } from '../src/form/read.js';
import { readSpec } from '../src/form/spec.js';

const inBraces = (keys) => readForm(`fields:\n  - { name: a, ${keys} }`).steps[0].fields[0];
const onLine = (key) => readForm(`fields:\n  - name: a\n    ${key}\n`).steps[0].fields[0];

test.each([
  ['[$1,000, $2,500]', ['$1,000', '$2,500']],
  ['[$1,000,$2,500]', ['$1,000', '$2,500']],
  ['[$1,000]', ['$1,000']],
  ['[500,1,000,2,500]', ['500', '1,000', '2,500']],
  ['[1,000,000, 2,500,000.50]', ['1,000,000', '2,500,000.50']],
  ['[Under $1,000, $1,000-$5,000, 5,000+]', ['Under $1,000', '$1,000-$5,000', '5,000+']],
  ['[₹1,00,000, ₹5,00,000]', ['₹1,00,000', '₹5,00,000']],
  ['[1,5 kg, 2,5 kg, 3 kg]', ['1,5 kg', '2,5 kg', '3 kg']],
  ['[0,5, 1, 1,5]', ['0,5', '1', '1,5']],
  ['[1,2,3]', ['1', '2', '3']],
  ['[1,2,3, 4]', ['1', '2', '3', '4']],
  ['[50,100,200]', ['50', '100', '200']],
  ['[$100,$200]', ['$100', '$200']],
  ['[1, 000]', ['1', '000']],
  ['[S,M, L]', ['S', 'M', 'L']],
  ['["1,000","2,500"]', ['1,000', '2,500']],
  ['[{ value: 1,000, label: $1,000 }]', ['1,000']],
])('the options %s are %j', (options, values) => {
  for (const field of [inBraces(`options: ${options}`), onLine(`options: ${options}`)]) {
    expect(field.options.map(({ value }) => value)).toEqual(values);
  }
});

test.each([
  ['label: City, state, or zip, help: Up to $1,000', { label: 'City, state, or zip' }],
  ['help: Up to $1,000, type: text', { help: 'Up to $1,000' }],
  ['value: Paris, France', { initial: 'Paris, France' }],
  ['label: City, required', { label: 'City', limits: { required: true } }],
  ['type: email, optional', { type: 'email' }],
  ['type: number, max: 10,000, value: 2,5', { initial: 2.5, limits: { max: '10000' } }],
  ['type: radio, options: [$1,000, $2,500], value: $2,500', { initial: '$2,500' }],
])('a comma in { %s } loses nothing', (keys, field) => {
  expect(inBraces(keys)).toMatchObject(field);
});

test.each([
  ['type: tel, value: +47 22 00 00 00', '+47 22 00 00 00'],
  ['type: url, value: " https://example.com "', 'https://example.com'],
  ['type: time, value: 9:30', '09:30'],
  ['type: time, value: 12 am', '00:00'],
  ['type: time, min: 22:00, max: 06:00, value: 11:15 PM', '23:15'],
  ['value: "two\\nlines\\n"', 'two lines'],
  ['type: checkbox, options: [a, b, a], value: [b, a, b]', ['a', 'b']],
])('{ %s } starts as %j', (keys, initial) => expect(inBraces(keys).initial).toEqual(initial));

test.each([
  'fields:\r- name: a\r  label: A',
  '```yaml\nfields:\n- name: a\n  label: A\n```',
  'fields:\n\t- name: a\n\t  label: A',
  'title:\u00a0T\nfields:\n- name: a\n  label:\u00a0A',
])('reads %j, as it was copied', (yaml) => {
  expect(readForm(yaml).steps[0].fields).toMatchObject([{ name: 'a', label: 'A' }]);
});

test('a key that is given twice is named', () => {
  expect(() => inBraces('label: A, label: B')).toThrow('keys must be unique');
  expect(() => onLine('name: b')).toThrow('Line 3 is not valid YAML');
});

test('a time that is none is named', () => {
  expect(() => inBraces('type: time, value: 25:00')).toThrow('value must be a time such as 14:30');
});

test.each([
  ['[0-9+() -]+', '+47 (0) 22-00', '22*00'],
  ['[\\w.-]+@[\\w-.]+', 'a.b-c@d-e.f', 'a b@c'],
  ['[a-z/|{}]{2,4}', 'a/|{', 'a'],
  ['\\d{3}\\-\\d{4}', '555-1234', '5551234'],
  ['[^()]+', 'abc', 'a(c'],
  ['[!-/(]+', '#*', '0'],
  ['[\\p{L} .-]+', 'Åse B.-C', '4'],
])('the pattern %s works in an input, however it is quoted', (pattern, good, bad) => {
  const keys = [pattern, `'${pattern}'`, `"${pattern}"`].map((text) => `pattern: ${text}`);
  const fields = [
    ...keys.map(onLine),
    ...keys.flatMap((key) => [key, `${key}, label: A`].map(inBraces)),
  ];
  for (const { limits } of fields) {
    const matcher = new RegExp(`^(?:${limits.pattern})$`, 'v');
    expect([matcher.test(good), matcher.test(bad)], limits.pattern).toEqual([true, false]);
  }
});

test('a pattern in the usual syntax is still refused if it could freeze the page', () => {
  expect(() => onLine("pattern: '([a-z(-]+)+x'")).toThrow('may not repeat a group');
});

test('an app may give numbers and booleans', () => {
  const fields = [
    { name: 'a', type: 'radio', options: [0, 1], value: 0, required: true },
    { name: 'b', type: 'checkbox', value: false },
    { name: 'c', type: 'number', min: 0, value: 0 },
  ];
  expect(readSpec({ fields }).steps[0].fields.map(({ initial }) => initial)).toEqual([
    '0',
    false,
    0,
  ]);
});

test.each([
  ['options: [x, y]', { type: 'select' }],
  ['type: dropdown\nchoices: [x, y]\ndefault: y', { type: 'select', initial: 'y' }],
  ['type: select\nmultiple: true\noptions: [x, y]', { type: 'checkbox', initial: [] }],
  ['minLength: 3\ndescription: Hi', { help: 'Hi', limits: { minlength: 3 } }],
  ['type: date\ndefault: today', { type: 'date', initial: '' }],
  ["label: Note: don't ramble", { label: "Note: don't ramble" }],
  ['label: Your name:', { label: 'Your name:' }],
  ['label: Room #4\nhelp: Upstairs # a comment', { label: 'Room #4', help: 'Upstairs' }],
  ['options:\n- #1 pick\n- Room #2', { options: [{ value: '#1 pick' }, { value: 'Room #2' }] }],
])('reads the field %j as it was meant', (keys, field) => {
  const { steps } = readForm(`- name: a\n${keys.replace(/^/gm, '  ')}`);
  expect(steps[0].fields[0]).toMatchObject(field);
});
