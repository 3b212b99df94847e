import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import { JsonTree, Progress } from '../src/index.js';
import { layOut } from '../src/progress/meters.js';
import { readProgress } from '../src/progress/read.js';

const layout = (code, meta = {}) => layOut(readProgress({ code, meta, open: false }));
const meters = (code, meta) => layout(code, meta).meters;

test.each([
  ['Upload: 40%', 'Upload', 40],
  ['- Step 1: tests: 18/24', 'Step 1: tests', 75],
  ['Step 1:30%', 'Step 1', 30],
  ['Step 1:15/20', 'Step 1', 75],
  ['**Upload:** 40%', 'Upload', 40],
  ['Phase 2 - 80%', 'Phase 2', 80],
  ['Design work 80%', 'Design work', 80],
  ['- [x] Design: 100%', 'Design', 100],
  ['Design: ███░░ 60%', 'Design', 60],
  ['Book: page 120 Of 300', 'Book', 40],
  ['| Task | Done |\n|:--|--:|\n| Design | 40% |', 'Design', 40],
  ['Task,Done\nDesign,2/5', 'Design', 40],
  ['Video: 1:30 / 6:00', 'Video', 25],
])('%s has the label %s', (line, label, percent) => {
  expect(meters(line)).toMatchObject([{ label, percent }]);
});

test.each([
  ['2,5 GB of 10 GB', 25],
  ['2.5 of 4 GB', 63],
  ['500 MB of 2 GB', 25],
  ['500MB/2GB used', 25],
  ['512 MiB of 2 GiB', 25],
  ['512 B of 1 KiB', 50],
  ['500 MB photos + 0.5 GB apps / 2 GB', 50],
  ['$800k of $1.5M', 53],
  ['$800,000 raised of $1.6 million', 50],
  ['USD 500 of USD 2,000', 25],
  ['$1,500 / $1,000', 150],
  ['950 € of 1.900 €', 50],
  ['1.200 € of 2.400 €', 50],
  ['1.250 of 2.5', 50],
  ['1 200 kr of 2 400 kr', 50],
  ['500 of 2k', 25],
  ['1.2 of 2.4M', 50],
  ['1 of 2 million', 50],
  ['45 min of 2 h', 38],
  ['45m of 2h', 38],
  ['1h 30m of 2 hours', 75],
  ['3 days out of 2 weeks', 21],
  ['5h30 of 11h', 50],
  ['1:30 of 3 h', 50],
  ['2 used of 4 GB', 50],
  ['1.250 € of 5k €', 25],
  ['800 m of 5 km', 16],
  ['18 passed of 24 tests', 75],
  ['18/24 (75%)', 75],
  ['40% (2 of 5)', 40],
  ['40% of the budget', 40],
  ['~40%', 40],
  ['18 passed + 3 failed / 24', 88],
  ['30% photos + 25% apps', 55],
  ['33.3% a + 33.3% b + 33.4% c', 100],
  ['999/1000', 99],
  ['0/0', 0],
])('%s is %i percent', (text, percent) => {
  expect(meters(`A: ${text}`)).toMatchObject([{ label: 'A', text, percent }]);
});

test('a stacked part is named by the words after its unit', () => {
  expect(layout('a: 3 W + 2 L + 1 D / 10').series).toEqual(['W', 'L', 'D']);
  expect(layout('a: 5 GB photos + 500 MB apps / 8 GB').series).toEqual(['photos', 'apps']);
  expect(layout('a: 5 done + 3 in review + 1 C++ / 9').series).toEqual([
    'done',
    'in review',
    'C++',
  ]);
});

test.each(['500 MB of 2 h', '$5 of €10', '5 kg of 10 km', '5 XB of 2 GB', '3 laps of 2 km'])(
  '%s has units that do not compare',
  (text) => expect(() => meters(`a: 1%\nb: ${text}`)).toThrow(/^Line 2: .* do not compare\.$/),
);

test.each(['Upload: 40', 'Upload: -4%', 'Upload', 'A: 5 - 10%', 'A: 1 + 2% / 5'])(
  'refuses %s',
  (line) => {
    expect(() => meters(line)).toThrow('Line 1');
  },
);

test('a bar takes the colour of the last threshold that it has reached', () => {
  const found = meters('a: 10%\nb: 50%\nc: 95%', { thresholds: '90:red,50:amber' });
  const names = found.map(({ parts }) => /--sveltedown-([a-z]+)/.exec(parts[0].color)[1]);
  expect(names).toEqual(['series', 'warning', 'caution']);
  expect(() => meters('a: 1%', { thresholds: '0:url(x)' })).toThrow('is not like 80:red');
});

test('a plain bar has no colour of the legend', () => {
  const parts = meters('a: 1%\nb: 1 x + 2 y / 4').flatMap((meter) => meter.parts);
  expect(new Set(parts.map(({ color }) => color)).size).toBe(3);
});

test('the server draws the components', () => {
  const data = [
    { label: 'Upload', value: 40 },
    { label: 'Rows', value: [{ name: 'read', value: 1500 }], max: 2000 },
  ];
  const { body } = render(Progress, { props: { data } });
  expect(body).toContain('aria-valuenow="40" aria-valuetext="40%"');
  expect(body).toContain('aria-valuenow="75" aria-valuetext="1,500 read / 2,000"');
  expect(render(JsonTree, { props: { data } }).body).toContain('"Upload"');
});

test.each([
  [
    { data: { label: 'a', value: '5' } },
    'The value of "a" must be a number, 0 or more, but is "5".',
  ],
  [{ data: { label: 'a', value: 1, max: NaN } }, 'The max of "a"'],
  [{ data: [40] }, 'Item 1 is not like'],
  [{ data: [], type: 'ring' }, 'The type "ring" is not one of'],
  [{ data: [], thresholds: { 0: 'pink' } }, 'The colour "pink"'],
])('<Progress> names the fault in %j', (props, cause) => {
  expect(render(Progress, { props }).body).toContain(cause);
});
