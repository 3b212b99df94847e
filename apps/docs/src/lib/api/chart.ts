import type { ChartProps } from '@sveltedown/widgets';
import { entry, type Table } from './entry.js';

export const chartProps: Table<ChartProps> = {
  data: entry(
    'object[] | Record<string, ArrayLike>',
    'Rows as objects, rows as arrays with the header first, or columns by name.',
  ),
  type: entry('ChartType', 'One of the [types](/docs/charts#types). By default, a line or bars.'),
  title: entry('string', 'The heading.'),
  x: entry('string', 'The column along the bottom, or the names of the slices.'),
  y: entry('string | string[]', 'The column of amounts. A list draws a series for each.'),
  color: entry('string', 'The column that names each row’s series, or a heatmap’s amounts.'),
  size: entry('string', 'The column that makes bubbles of a scatter’s dots.'),
  from: entry('string', 'The column that says where each flow starts.'),
  to: entry('string', 'The column that says where each flow ends.'),
  value: entry('string', 'The column with the amount of each flow.'),
  time: entry('string', 'A race’s column of times.'),
  top: entry('number', 'The length of a race’s ranking, from 1 to 30.', '10'),
  units: entry(
    'ChartUnits',
    'A `Unit`, which is `{ prefix, suffix }`, for any of `x`, `y` and `size`. `y` is the unit of the amounts, in every type of chart.',
  ),
  timestamps: entry(
    'boolean',
    'The numbers in `x` are times, in milliseconds since 1970.',
    'false',
  ),
  decimal: entry("'point' | 'comma'", 'The decimal mark of numbers that come as text.'),
  dates: entry("'dmy' | 'mdy'", 'Whether the text `01/02/2025` has the day or the month first.'),
  totals: entry("'keep' | 'skip'", 'Whether a row of totals is drawn.', "'skip'"),
  labels: entry('Partial<Labels>', 'Texts in place of the English ones, such as `total`.'),
};
