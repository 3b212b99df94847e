import { expect, test } from 'vitest';
import { copy, equal } from '../../src/base/equal.js';

const plugin = () => {};

test.for([
  [{ a: [1, { b: 'c' }] }, { a: [1, { b: 'c' }] }],
  [{ a: undefined }, {}],
  [[NaN], [NaN]],
  [[plugin], [plugin]],
  [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
])('%j equals %j', ([a, b]) => expect([equal(a, b), equal(b, a)]).toEqual([true, true]));

test.for([
  [{ a: 1 }, { a: 1, b: 2 }],
  [{ a: null }, {}],
  [{ a: [1, { b: 'c' }] }, { a: [1, { b: 'd' }] }],
  [[1], [1, undefined]],
  [[], {}],
  ['1', 1],
  [plugin, () => {}],
  [/a/, /a/],
  [new Map(), new Map()],
])('%j differs from %j', ([a, b]) => expect([equal(a, b), equal(b, a)]).toEqual([false, false]));

test('two cyclic values differ, and the comparison ends', () => {
  const [a, b] = [{}, {}].map((value) => Object.assign(value, { self: value }));
  expect(equal(a, b)).toBe(false);
});

test('a copy does not follow a later change in place', () => {
  const options = { list: [plugin, { on: true }] };
  const before = copy(options, 8);
  expect(equal(before, options)).toBe(true);
  options.list[1].on = false;
  expect(equal(before, options)).toBe(false);
});
