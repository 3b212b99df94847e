import type { Rule } from 'sveltedown/extension';
import type { WidgetOptions } from '../shared/options.js';
import type { FieldType } from './field.js';

/** Each field's value, by name. An empty number is `null`. */
export type FormValues = Record<string, string | number | boolean | string[] | null>;

/** Tells one form from another. */
export interface FormInfo {
  /** From `id=` in the info string, or from the prop. */
  id?: string;
  title?: string;
}

export interface FormOptions extends WidgetOptions {
  /** Gets the values. The form waits for a promise, and tells the reader if it is rejected. */
  onsubmit?: (values: FormValues, form: FormInfo) => unknown;
}

/** One question of a form. Its constraints mean what they do in HTML. */
export interface FormField {
  /** Its key among the values. */
  name: string;
  /** Default: `text`. */
  type?: FieldType;
  /** Default: the name. */
  label?: string;
  help?: string;
  placeholder?: string;
  /** What it starts with. */
  value?: string | number | boolean | readonly (string | number)[] | null;
  /** The choices of a `select`, `radio` or `checkbox`. They are sent as strings. */
  options?: readonly (string | number | { value: string | number; label?: string })[];
  required?: boolean;
  min?: number | string;
  max?: number | string;
  step?: number | 'any';
  minlength?: number;
  maxlength?: number;
  pattern?: string;
}

/** One page of a form. */
export interface FormStep {
  title?: string;
  fields: readonly FormField[];
}

export interface FormProps extends FormOptions {
  /** The fields of a form with one page. */
  fields?: readonly FormField[];
  /** The pages of a longer form, in place of `fields`. */
  steps?: readonly FormStep[];
  title?: string;
  /** The text of the last button. */
  submit?: string;
  /** Passed on to `onsubmit`. With another `id` or `title`, the form starts afresh. */
  id?: string;
}

export const formRules: Record<string, Rule> = {
  onsubmit: [(value) => typeof value === 'function', 'a function'],
};
