import { checkOptions, isRecord, withDefaults, type Rule } from 'sveltedown/extension';

const defaultLabels = {
  tree: 'JSON',
  chart: 'Chart',
  gantt: 'Plan',
  form: 'Form',
  progress: 'Progress',
  table: 'Data table',
  series: 'Series',
  count: 'Count',
  noData: 'No data',
  total: 'Total',
  mean: 'mean',
  share: 'Share',
  other: 'Other',
  flowIn: 'In',
  flowOut: 'Out',
  explore: 'Values. Use the left and right arrow keys.',
  firstPage: 'First page',
  lastPage: 'Last page',
  firstRow: 'First row shown',
  downsampled: 'Downsampled. Zoom in for detail.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  zoomReset: 'Show all',
  panLeft: 'Move left',
  panRight: 'Move right',
  play: 'Play',
  pause: 'Pause',
  after: 'after',
  overview: 'Overview',
  view: 'Dates in view',
  viewStart: 'First date in view',
  viewEnd: 'Last date in view',
  back: 'Back',
  next: 'Next',
  submit: 'Send',
  sending: 'Sending…',
  sent: 'Sent',
  sendFailed: 'Could not send. Try again.',
  tooShort: 'Use at least {count} characters.',
  tooLong: 'Use at most {count} characters.',
  drag: 'Drag to change',
};

/** The texts of the widgets' own controls. */
export type Labels = Record<keyof typeof defaultLabels, string>;

export interface WidgetOptions {
  /** Texts in place of the English ones. */
  labels?: Partial<Labels>;
}

export const labelsOf = ({ labels }: WidgetOptions): Labels => withDefaults(defaultLabels, labels);

/** Passes an object that has only these keys, with values of this type. */
export function recordRule(keys: string[], type: 'string' | 'function'): Rule {
  const fits = ([key, value]: [string, unknown]) =>
    keys.includes(key) && [type, 'undefined'].includes(typeof value);
  return [
    (value) => isRecord(value) && Object.entries(value).every(fits),
    `an object with a ${type} for any of ${keys.join(', ')}`,
  ];
}

export function checkWidgetOptions(
  widget: string,
  options: unknown,
  rules: Record<string, Rule> = {},
) {
  const labels = recordRule(Object.keys(defaultLabels), 'string');
  checkOptions(widget, options, { ...rules, labels });
}
