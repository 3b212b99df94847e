import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import * as api from '../src/index.js';

test('the public names are these', () => {
  expect(Object.keys(manifest.exports)).toEqual(['.', './package.json']);
  expect(Object.keys(api).sort()).toEqual([
    'Chart',
    'Form',
    'Gantt',
    'JsonTree',
    'Progress',
    'chart',
    'form',
    'gantt',
    'jsonTree',
    'progress',
    'widgets',
  ]);
});

test('each widget is an extension of its own', () => {
  const { widgets, chart, form, gantt, jsonTree, progress } = api;
  const parts = [chart, form, gantt, jsonTree, progress].map((widget) => widget().fences);
  expect(parts.map((fences) => Object.keys(fences).length)).toEqual([1, 1, 1, 1, 1]);
  expect(widgets().fences).toEqual(Object.assign({}, ...parts));
});

test('a bad option is named', () => {
  expect(() => api.form({ onSubmit() {} })).toThrow('form(): onSubmit is not an option');
  expect(() => api.widgets({ tree: { depth: '2' } })).toThrow('depth must be a number');
});
