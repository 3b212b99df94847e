import type { GanttProps, GanttTask } from '@sveltedown/widgets';
import { entry, type Table } from './entry.js';

export const ganttProps: Table<GanttProps> = {
  tasks: entry('GanttTask[]', 'The plan. An empty list draws an empty frame.'),
  title: entry('string', 'The heading.'),
  dates: entry(
    "'dmy' | 'mdy'",
    'Whether the day or the month is first in `01/02/2025`, if no other date tells.',
  ),
  labels: entry('Partial<Labels>', 'Texts in place of the English ones, such as `zoomIn`.'),
};

export const ganttTask: Table<GanttTask> = {
  task: entry('string', 'Its name.'),
  start: entry('string | Date', 'When it starts. A string is read as a cell is.'),
  end: entry('string | Date', 'When it ends, or a duration. A milestone has none.'),
  group: entry('string | string[]', 'Its group, or its groups from the outermost.'),
  after: entry(
    'string | number | (string | number)[]',
    'The names or ids of the tasks that it waits for.',
  ),
  id: entry('string | number', 'What `after` may call it, in place of its name.'),
};
