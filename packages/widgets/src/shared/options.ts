const defaultLabels = {
  tree: 'JSON',
  chart: 'Chart',
  gantt: 'Plan',
  form: 'Form',
  progress: 'Progress',
  table: 'Data table',
  series: 'Series',
  count: 'Count',
  downsampled: 'Downsampled. Zoom in for detail.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  zoomReset: 'Show all',
  panLeft: 'Move left',
  panRight: 'Move right',
  play: 'Play',
  pause: 'Pause',
  after: 'after',
  back: 'Back',
  next: 'Next',
  submit: 'Send',
  sent: 'Sent',
  sendFailed: 'Could not send. Try again.',
  drag: 'Drag to change',
};

/** The texts of the widgets' own controls. */
export type Labels = Record<keyof typeof defaultLabels, string>;

export interface WidgetOptions {
  /** Texts in place of the English ones. */
  labels?: Partial<Labels>;
}

export function labelsOf({ labels = {} }: WidgetOptions): Labels {
  const given = Object.entries(labels).filter(([, label]) => label);
  return { ...defaultLabels, ...Object.fromEntries(given) };
}

/** A test for an option's value, and what to call a value that passes. */
export type Rule = [test: (value: unknown) => boolean, expected: string];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Passes an object that has only these keys, with values of this type. */
export function recordRule(keys: string[], type: 'string' | 'function'): Rule {
  const fits = ([key, value]: [string, unknown]) =>
    keys.includes(key) && [type, 'undefined'].includes(typeof value);
  return [
    (value) => isRecord(value) && Object.entries(value).every(fits),
    `an object with a ${type} for any of ${keys.join(', ')}`,
  ];
}

export function checkOptions(caller: string, options: unknown, own: Record<string, Rule> = {}) {
  const refuse = (cause: string) => new TypeError(`${caller}(): ${cause}.`);
  if (!isRecord(options)) throw refuse('the options must be an object');
  const rules = new Map(Object.entries(own));
  rules.set('labels', recordRule(Object.keys(defaultLabels), 'string'));

  for (const [name, value] of Object.entries(options)) {
    const rule = rules.get(name);
    if (!rule) throw refuse(`${name} is not one of its options: ${[...rules.keys()].join(', ')}`);
    if (value !== undefined && !rule[0](value)) throw refuse(`${name} must be ${rule[1]}`);
  }
}
