import { isRecord } from 'sveltedown/extension';
import { checkLimit, Problem, quote } from '../shared/problem.js';
import type { FormValues } from './options.js';
import { maxPatternText, patternFault } from './pattern.js';

// prettier-ignore
const types = [
  'text', 'email', 'textarea', 'number', 'range', 'date', 'select', 'radio', 'checkbox',
] as const;
const maxOptions = 200;

export type Value = FormValues[string];

export interface Field {
  name: string;
  type: (typeof types)[number];
  label: string;
  help?: string;
  options: { value: string; label: string }[];
  initial: Value;
  /** Attributes for the control. Nothing else from the body becomes one. */
  limits: {
    required: boolean;
    placeholder?: string;
    pattern?: string;
    min?: string;
    max?: string;
    step?: string;
    minlength?: number;
    maxlength?: number;
  };
}

const isNumber = (text: string) => /^-?\d*\.?\d+(?:e[-+]?\d+)?$/i.test(text) && isFinite(+text);
const isDate = (text: string) =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;

type Form = [test: (text: string) => boolean, expected: string];
const forms = {
  number: [isNumber, 'a number'],
  date: [isDate, 'a date such as 2025-03-31'],
  count: [(text) => /^\d{1,6}$/.test(text), 'a whole number'],
  step: [(text) => text === 'any' || (isNumber(text) && +text > 0), 'a number above 0'],
  flag: [(text) => /^(?:true|false|yes|no)$/i.test(text), 'true or false'],
} satisfies Record<string, Form>;

/** Reads the keys of a YAML mapping, whose scalars are all text. */
export function keysOf(source: unknown, owner: string) {
  if (!isRecord(source))
    throw new Problem(`${owner} must be a list of keys, such as "name: city".`);
  const text = (key: string, form?: Form): string | undefined => {
    const value = source[key];
    if (value === undefined || value === null || value === '') return undefined;
    if (typeof value === 'string' && (form?.[0](value) ?? true)) return value;
    throw new Problem(`${owner}: ${key} must be ${form?.[1] ?? 'text'}.`);
  };
  const list = (key: string): unknown[] => {
    const value = source[key] || [];
    if (Array.isArray(value)) return value;
    throw new Problem(`${owner}: ${key} must be a list.`);
  };
  const flag = (key: string) => /^[ty]/i.test(text(key, forms.flag) ?? '');
  return { source, text, list, flag };
}

function readOption(source: unknown, owner: string): Field['options'][number] {
  if (typeof source === 'string') return { value: source, label: source };
  const { text } = keysOf(source, `${owner}: an option`);
  const value = text('value') ?? text('label');
  if (!value) throw new Problem(`${owner}: an option needs a value or a label.`);
  return { value, label: text('label') ?? value };
}

export function readField(item: unknown, place: number): Field {
  const name = keysOf(item, `Field ${place}`).text('name');
  if (!name) throw new Problem(`Field ${place} has no name.`);
  const owner = `Field ${quote(name)}`;
  const { source, text, list, flag } = keysOf(item, owner);

  const asked = text('type') ?? 'text';
  const type = types.find((known) => known === asked.toLowerCase());
  if (!type) throw new Problem(`${owner}: ${quote(asked)} is not one of ${types.join(', ')}.`);

  const options = list('options').map((option) => readOption(option, owner));
  checkLimit(options.length, maxOptions, `options in ${quote(name)}`);
  const isChoice = type === 'select' || type === 'radio';
  if (isChoice && options.length === 0) throw new Problem(`${owner} has no options.`);

  const isNumeric = type === 'number' || type === 'range';
  const bound = type === 'date' ? forms.date : forms.number;
  const count = (key: string) => (text(key, forms.count) ? Number(text(key)) : undefined);
  const limits: Field['limits'] = { required: flag('required'), placeholder: text('placeholder') };
  if (isNumeric || type === 'date') {
    const [min, max] = [text('min', bound), text('max', bound)];
    if (min && max && (isNumeric ? +min > +max : min > max)) {
      throw new Problem(`${owner}: min is above max.`);
    }
    const step = text('step', forms.step) ?? (type === 'number' ? 'any' : undefined);
    Object.assign(limits, { min, max, step });
  } else if (!isChoice && type !== 'checkbox') {
    Object.assign(limits, { minlength: count('minlength'), maxlength: count('maxlength') });
    limits.pattern = type === 'textarea' ? undefined : text('pattern');
  }
  if (limits.pattern) {
    const fault = patternFault(limits.pattern);
    if (fault) throw new Problem(`${owner}: ${quote(limits.pattern)} ${fault}.`);
    limits.maxlength = Math.min(limits.maxlength ?? Infinity, maxPatternText);
    checkLimit(text('value')?.length ?? 0, maxPatternText, `characters in ${quote(name)}`);
  }

  function initial(): Value {
    if (isNumeric) {
      const given = text('value', forms.number);
      if (type === 'number') return given ? Number(given) : null;
      // A slider cannot show a value outside its bounds.
      const [min, max] = [Number(limits.min ?? 0), Number(limits.max ?? 100)];
      return Math.max(min, Math.min(Number(given ?? min), max));
    }
    if (type === 'checkbox' && options.length === 0) return flag('value');
    if (!isChoice && type !== 'checkbox') {
      return text('value', type === 'date' ? forms.date : undefined) ?? '';
    }
    const chosen = (isChoice ? [text('value')] : [source.value].flat()).filter(Boolean) as string[];
    if (!chosen.every((value) => options.some((option) => option.value === value))) {
      throw new Problem(`${owner}: value is not among its options.`);
    }
    return isChoice ? (chosen[0] ?? '') : chosen;
  }

  const label = text('label') ?? name;
  return { name, type, label, help: text('help'), options, initial: initial(), limits };
}
