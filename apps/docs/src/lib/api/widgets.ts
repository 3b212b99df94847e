import type { JsonTreeProps, ProgressItem, ProgressProps } from '@sveltedown/widgets';
import { entry, type Table } from './entry.js';

const title = entry('string', 'The heading.');
const labels = entry('Partial<Labels>', 'Texts in place of the English ones.');

export const progressProps: Table<ProgressProps> = {
  data: entry('ProgressItem | ProgressItem[]', 'A bar for each item.'),
  type: entry("'bar' | 'radial' | 'semicircle'", 'Its shape, as `style=` in a block.', "'bar'"),
  thresholds: entry(
    'Record<number, string>',
    "Colours by the percentage from which they hold: `{ 0: 'red', 80: 'green' }`.",
  ),
  title,
  labels,
};

export const progressItem: Table<ProgressItem> = {
  label: entry('string', 'The name of the bar.'),
  value: entry(
    'number | { name: string; value: number }[]',
    'How much is done, or the parts to stack. No number may be negative.',
  ),
  max: entry('number', 'The whole. Without it, `value` is a percentage.'),
  text: entry('string', 'What stands beside the label, in place of `40%` or `18 / 24`.'),
};

export const jsonTreeProps: Table<JsonTreeProps> = {
  data: entry('unknown', 'Any value. Dates, maps, sets, errors and big integers are shown too.'),
  depth: entry('number', 'How many levels start open.', '2'),
  snippets: entry('object', 'Your own snippets for the values, by type.'),
  title,
  labels,
};
