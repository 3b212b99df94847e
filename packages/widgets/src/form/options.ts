import type { Rule } from 'sveltedown/extension';
import type { WidgetOptions } from '../shared/options.js';

/** Each field's value, by name. An empty number is `null`. */
export type FormValues = Record<string, string | number | boolean | string[] | null>;

/** Tells one form from another. */
export interface FormInfo {
  /** From `id=` in the info string. */
  id?: string;
  title?: string;
}

export interface FormOptions extends WidgetOptions {
  /** Gets the values. The form waits for a promise, and tells the reader if it is rejected. */
  onsubmit?: (values: FormValues, form: FormInfo) => unknown;
}

export const formRules: Record<string, Rule> = {
  onsubmit: [(value) => typeof value === 'function', 'a function'],
};
