import type { WidgetOptions } from '../shared/options.js';

export const shapes = ['bar', 'radial', 'semicircle'] as const;
export const colorNames = ['red', 'amber', 'green', 'blue', 'grey'] as const;

/** One of the parts that are stacked in a bar. Parts with the same name have the same colour. */
export interface ProgressPart {
  name: string;
  value: number;
}

export interface ProgressItem {
  label: string;
  /** How much is done, or the parts of it. */
  value: number | readonly ProgressPart[];
  /** The whole. Without it, `value` is a percentage. */
  max?: number;
  /** What stands beside the label. By default `40%`, or `18 / 24` if there is a `max`. */
  text?: string;
}

export interface ProgressProps extends WidgetOptions {
  /** A bar for each item. */
  data: ProgressItem | readonly ProgressItem[];
  /** Default: `'bar'`. */
  type?: (typeof shapes)[number];
  /** Colours by the percentage from which they hold: `{ 0: 'red', 80: 'green' }`. */
  thresholds?: Record<number, (typeof colorNames)[number]>;
  title?: string;
}
