import type { FormField, FormProps } from '@sveltedown/widgets';
import { entry, type Table } from './entry.js';

export const formProps: Table<FormProps> = {
  fields: entry('FormField[]', 'The fields of a form with one page.'),
  steps: entry('FormStep[]', 'Pages, each `{ title, fields }`, in place of `fields`.'),
  title: entry('string', 'The heading.'),
  submit: entry('string', 'The text of the last button.', "'Send'"),
  id: entry('string', 'Passed on to `onsubmit`, to tell one form from another.'),
  onsubmit: entry(
    '(values: FormValues, form: FormInfo) => unknown',
    'Gets the values, and may return a promise. Without it, the last button is disabled.',
  ),
  labels: entry('Partial<Labels>', 'Texts in place of the English ones, such as `next`.'),
};

export const formField: Table<FormField> = {
  name: entry('string', 'Its key among the values. It must be given, and be unique.'),
  type: entry('string', 'One of the types below.', "'text'"),
  label: entry('string', 'What the reader is asked. By default, the name.'),
  help: entry('string', 'A line under the field.'),
  placeholder: entry('string', 'A hint in the empty field.'),
  value: entry('string | number | boolean | string[]', 'What it starts with.'),
  options: entry(
    '(string | number | { value, label })[]',
    'The choices of a `select`, `radio` or `checkbox`.',
  ),
  required: entry('boolean', 'It may not be left empty.', 'false'),
  min: entry('number | string', 'The lowest number, or the earliest date or time.'),
  max: entry('number | string', 'The highest number, or the latest date or time.'),
  step: entry(
    "number | 'any'",
    'The distance between allowed values: in days for a `date`, and in seconds for a `time`.',
  ),
  minlength: entry('number', 'The fewest characters in a text that is not empty.'),
  maxlength: entry('number', 'The most characters in a text.'),
  pattern: entry('string', 'A regular expression that the whole of a one-line text must match.'),
};
