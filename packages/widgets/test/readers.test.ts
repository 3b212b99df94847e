import { expect, test } from 'vitest';
import { patternFault } from '../src/form/pattern.js';
import { readForm } from '../src/form/read.js';

test('options stay as they were written', () => {
  const { steps } = readForm('fields:\n- {name: a, type: radio, options: [no, 007, 1.10]}');
  expect(steps[0].fields[0].options.map(({ value }) => value)).toEqual(['no', '007', '1.10']);
});

test.each([
  ['fields:\n- {name: a, type: file}', '"file" is not one of'],
  ['fields:\n- {label: a}', 'Field 1 has no name.'],
  ['fields: [{name: a}, {name: a}]', 'Two fields are named "a".'],
  ['fields: [{name: a, type: select}]', 'Field "a" has no options.'],
  ['fields: [{name: a, type: number, min: few}]', 'Field "a": min must be a number.'],
  ['fields: [{name: a, type: date, max: 2025-02-30}]', 'max must be a date'],
  ['fields: [{name: a, type: radio, options: [b], value: c}]', 'not among its options'],
  ['fields:\n  - name: a\n   label: b', 'Line 3 is not valid YAML'],
  ['fields: *nothing', 'The YAML cannot be read'],
  ['title: Empty', 'The form has no fields.'],
])('a form refuses %j', (yaml, cause) => expect(() => readForm(yaml)).toThrow(cause));

test('patterns that could freeze the page are refused, and usual ones are not', () => {
  const usual = ['\\d{5}(-\\d{4})?', '[A-Z]{2,3}\\d+', '[^@]+@[^@]+\\.[a-z]+', 'red|green'];
  expect(usual.filter(patternFault)).toEqual([]);
  const slow = ['(a+)+b', '(a|a)*b', '.*.*.*.*.*b', '(a|a)'.repeat(30), 'a?'.repeat(30), '(a*)\\1'];
  expect(slow.filter(patternFault)).toEqual(slow);
});

test('a range starts within its bounds', () => {
  const { steps } = readForm(
    '- {name: a, type: range, value: 300}\n- {name: b, type: range, min: 5}',
  );
  expect(steps[0].fields.map(({ initial }) => initial)).toEqual([100, 5]);
});
