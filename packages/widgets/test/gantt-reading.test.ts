import { expect, test } from 'vitest';
import { timeAxis } from '../src/gantt/axis.js';
import { PlanReader } from '../src/gantt/plan.js';
import { GanttReader } from '../src/gantt/read.js';
import { outline, unfold } from '../src/gantt/rows.js';

const read = (code, meta = {}, open = false) => new GanttReader().read({ code, meta, open });
const iso = (time) => new Date(time).toISOString().replace(/(T00:00)?:00.000Z/, '');
const spans = ({ tasks }) => tasks.map(({ start, end }) => `${iso(start)} ${iso(end)}`);
const waits = ({ tasks }) => tasks.map(({ after }) => after.map(({ name }) => name).join('|'));

test.each([
  ['Mar 2025', 'Apr 2025', '2025-03-01 2025-05-01'],
  ['2025-03', '2025-03', '2025-03-01 2025-04-01'],
  ['11/2025', "Dec '25", '2025-11-01 2026-01-01'],
  ['2024年1月', '2024年2月', '2024-01-01 2024-03-01'],
  ['2025-03-15', 'March 2025', '2025-03-15 2025-04-01'],
  ['2025', '2026', '2025-01-01 2027-01-01'],
  ['Q1 2025', 'Q2 2025', '2025-01-01 2025-07-01'],
  ['2025-Q4', "1Q'26", '2025-10-01 2026-04-01'],
  ['H2 2025', '2026 H1', '2025-07-01 2026-07-01'],
  ['2025-W01', 'Week 2 2025', '2024-12-30 2025-01-13'],
  ['2025-03-03', '2025-03-03', '2025-03-03 2025-03-04'],
  ['2025-03-03 09:00', '2025-03-03 17:30', '2025-03-03T09:00 2025-03-03T17:30'],
  ['2025-03-03 09:00', '2025-03-03', '2025-03-03T09:00 2025-03-04'],
  ['03/04/2025', '13/04/2025', '2025-04-03 2025-04-14'],
  ['Q3 2025', 'n/a', '2025-07-01 2025-07-01'],
])('%s to %s runs over %s', (start, end, span) => {
  expect(spans(read(`task,start,end\nA,${start},${end}`))).toEqual([span]);
});

test.each(['Q5 2025', 'H3 2025', '2025-W53', 'FY2025', '45000'])('%s is no period', (end) => {
  expect(() => read(`task,start,end\nA,2020,${end}`)).toThrow('is not a date');
});

test('asks whether days or months come first, unless something tells', () => {
  const code = 'task,start,end,signed\nA,01/02/2025,01/03/2025,';
  expect(() => read(code)).toThrow('"01/02/2025" may have the day or the month first');
  expect(spans(read(code, { dates: 'mdy' }))).toEqual(['2025-01-02 2025-01-04']);
  expect(spans(read(`${code}20/01/2025`))).toEqual(['2025-02-01 2025-03-02']);
});

test.each([
  'Task Name,Start Date,End Date,Depends on',
  'Name,start_date,Due,Dependencies',
  'Activity,From,To,Predecessors',
  'Phase,Begin,dueDate,Blocked by',
])('reads the header %s', (header) => {
  const plan = read(`${header}\nA,2025,2025,none\nB,2026,2026,A`);
  expect([waits(plan), plan.notes, plan.tasks[0].path]).toEqual([['', 'A'], [], []]);
});

test('the plain headers win over the others', () => {
  const plan = read('name,task,due,start,end\nAda,A,2030,2025,2026');
  expect([plan.tasks[0].name, ...spans(plan)]).toEqual(['A', '2025-01-01 2027-01-01']);
});

test.each([
  ['None', ''],
  ['N/A', ''],
  ['—', ''],
  ['a; B', 'A|B'],
  ['A and B', 'A|B'],
  ['R & D, A', 'R & D|A'],
  ['Cut, paste; A', 'Cut, paste|A'],
  ['1, 2', 'A|B'],
])('after is read from %j', (after, names) => {
  const rows = ['1,A', '2,B', '3,R & D', '4,"Cut, paste"'].map((row) => `${row},2025,2025,\n`);
  const plan = read(`id,task,start,end,after\n${rows.join('')}5,Z,2026,2026,"${after}"`);
  expect([waits(plan).at(-1), plan.notes]).toEqual([names, []]);
});

test('of two tasks of one name, that in the same group is meant', () => {
  const rows = 'Test,2025,,X,\nTest,2026,,Y,\nShip,2027,,Y,Test\nParty,2028,,Z,Test';
  const { tasks, notes } = read(`task,start,end,group,after\n${rows}`);
  expect(tasks[2].after).toEqual([tasks[1]]);
  expect(notes).toEqual(['"Party" is after "Test", which names more than one task.']);
});

test('draws what is clear, and notes the rest', () => {
  const code = 'task,start,end,after\nA,2025,TBD,\nB,2026,2025,\nC,2025,2026,A; D\n';
  const leftOut = [
    'Left out: "TBD" in row 1 of "End" is not a date.',
    'Left out: "B" ends before it starts.',
  ];
  expect(read(code).tasks.map(({ name }) => name)).toEqual(['C']);
  expect(read(code).notes).toEqual([...leftOut, '"C" is after "D", which names no other task.']);
  expect(read(code, {}, true).notes).toEqual(leftOut);
});

test('a line with too many cells is left out with a note', () => {
  const { tasks, notes } = read('task,start,end\nA,2025,2025\nCut,2025,2026,Ada');
  expect(tasks).toHaveLength(1);
  expect(notes).toEqual([expect.stringContaining('Left out: Row 2 ("Cut") has 4 cells')]);
});

test('names that look the same are the same', () => {
  const plan = read('task,start,end,group,after\nA\u00a0b,2025,,Café,\nC,2026,,Cafe\u0301,a b');
  expect(waits(plan)).toEqual(['', 'A\u00a0b']);
  expect(outline(plan.tasks)).toHaveLength(1);
});

test('Dates are whole days only if all of them are at midnight', () => {
  const plan = (start, end) =>
    new PlanReader().read([{ task: 'A', start: new Date(start), end: new Date(end) }]);
  expect(spans(plan('2025-03-03', '2025-03-07'))).toEqual(['2025-03-03 2025-03-08']);
  expect(spans(plan('2025-03-03T22:00Z', '2025-03-04'))).toEqual(['2025-03-03T22:00 2025-03-04']);
});

test('groups nest, and span what they hold', () => {
  const rows = 'A,2025,2025,X > In,\nB,2026,2026,UI / UX,\nC,2027,2027,X,In\nD,2024,2024,X,';
  const shown = unfold(outline(read(`task,start,end,group,subgroup\n${rows}`).tasks), new Set());
  const lines = shown.rows.map(({ name, depth }) => '-'.repeat(depth) + name);
  expect(lines).toEqual(['X', '-In', '--A', '--C', '-D', 'UI / UX', '-B']);
  expect(spans({ tasks: shown.rows.slice(0, 2) })).toEqual([
    '2024-01-01 2028-01-01',
    '2025-01-01 2028-01-01',
  ]);
});

test.each([
  ['year', '2024-06-01', '2026-07-01', ' 2025,2026'],
  ['quarter', '2025-03-01', '2026-02-01', '2025 Q2,Q3,Q4,2026'],
  ['month', '2025-02-20', '2025-04-25', '2025 Mar,Apr'],
  ['day', '2025-03-02T12:00Z', '2025-03-04T14:00Z', '2025 Mar 3,Mar 4'],
  ['time', '2025-03-03T08:50Z', '2025-03-03T10:05Z', 'Mar 3, 2025 09:00,09:15,09:30,09:45,10:00'],
])('a close look at a plan by the %s keeps whole units and the year', (unit, from, to, text) => {
  const { context, ticks } = timeAxis([Date.parse(from), Date.parse(to)], 600, unit);
  expect(`${context} ${ticks.map(({ label }) => label)}`).toBe(text);
});

test.each([
  ['Task, Start, End\nA, Mar 3, 2025, Mar 7, 2025', '2025-03-03 2025-03-08'],
  ['Task,Start,Duration\nA,2025-03-03,2 weeks', '2025-03-03 2025-03-17'],
  ['Task,Start,Duration (days)\nA,2025-03-03,5', '2025-03-03 2025-03-08'],
  ['Task,Start,End\nA,2025-01-31,1 month', '2025-01-31 2025-03-01'],
  ['Task,Start,End\nA,2025-03-03 09:00,1.5h', '2025-03-03T09:00 2025-03-03T10:30'],
  ['Milestone,Date\nBeta,2025-03-01', '2025-03-01 2025-03-01'],
])('%j runs over %s', (code, span) => expect(spans(read(code))).toEqual([span]));

test('JSON may list what a task waits for', () => {
  const task = (name, after) => ({ name, start: '2025', end: '2025', after });
  const tasks = [task('A', []), task('B', []), task('C', ['A', 'B'])];
  expect(waits(read(JSON.stringify({ tasks })))).toEqual(['', '', 'A|B']);
});
