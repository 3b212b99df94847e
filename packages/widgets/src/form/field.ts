import { attempt, checkLimit, Problem, quote } from '../shared/problem.js';
import { formats, isScalar, keysOf, type Keys } from './keys.js';
import type { FormValues } from './options.js';
import { htmlPattern, maxPatternText, patternFault } from './pattern.js';
import { readSlider } from './slider.js';
import { typeSynonyms, withOwnKeys } from './synonyms.js';

const maxOptions = 200;

export type Value = FormValues[string];
export type FieldType = keyof typeof readers;

export interface Field {
  name: string;
  type: FieldType;
  label: string;
  help?: string;
  options: { value: string; label: string }[];
  /** Only ever a value that the control shows as it is. */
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

/** Reads what depends on a field's type. */
type Reader = (
  keys: Keys,
  options: Field['options'],
) => { initial: Value; limits?: Partial<Field['limits']> };

function readBounds({ text, owner }: Keys, kind: 'number' | 'date' | 'time') {
  const [min, max, value] = ['min', 'max', 'value'].map((key) => text(key, formats[kind]));
  // Times may run over midnight.
  if (min && max && kind !== 'time' && (kind === 'number' ? +min > +max : min > max)) {
    throw new Problem(`${owner}: min is above max.`);
  }
  return { limits: { min, max, step: text('step', formats.step) }, initial: value ?? '' };
}

function readLengths({ text }: Keys) {
  const count = (key: string) =>
    text(key, formats.count) ? Number(text(key, formats.count)) : undefined;
  return { minlength: count('minlength'), maxlength: count('maxlength') };
}

const readLine: Reader = (keys) => {
  const { text, owner } = keys;
  const lengths = readLengths(keys);
  const initial = (text('value') ?? '').replace(/[\r\n]+$/, '').replace(/[\r\n]+/g, ' ');
  const written = text('pattern');
  if (!written) return { limits: lengths, initial };

  const pattern = htmlPattern(written);
  const fault = patternFault(pattern);
  if (fault) throw new Problem(`${owner}: ${quote(written)} ${fault}.`);
  checkLimit(initial.length, maxPatternText, `characters in ${quote(text('name')!)}`);
  const maxlength = Math.min(lengths.maxlength ?? Infinity, maxPatternText);
  return { limits: { ...lengths, maxlength, pattern }, initial };
};

/** The browser trims an email address or a URL. */
const readAddress: Reader = (keys, options) => {
  const { limits, initial } = readLine(keys, options);
  return { limits, initial: String(initial).trim() };
};

function readChosen({ source, owner }: Keys, options: Field['options']): string[] {
  const given = [source.value ?? []].flat().filter((value) => value !== '');
  const values = new Set(options.map(({ value }) => value));
  if (!given.every((value) => isScalar(value) && values.has(String(value)))) {
    throw new Problem(`${owner}: value is not among its options.`);
  }
  return [...values].filter((value) => given.map(String).includes(value));
}

const readChoice: Reader = (keys, options) => {
  if (options.length === 0) throw new Problem(`${keys.owner} has no options.`);
  const chosen = readChosen(keys, options);
  if (chosen.length > 1) throw new Problem(`${keys.owner}: value must be one of its options.`);
  return { initial: chosen[0] ?? '' };
};

const readers = {
  text: readLine,
  email: readAddress,
  tel: readLine,
  url: readAddress,
  textarea: (keys) => ({
    limits: readLengths(keys),
    initial: (keys.text('value') ?? '').replace(/\r\n?/g, '\n'),
  }),
  number(keys) {
    const { limits, initial } = readBounds(keys, 'number');
    return {
      limits: { ...limits, step: limits.step ?? 'any' },
      initial: initial ? +initial : null,
    };
  },
  range(keys) {
    readBounds(keys, 'number');
    return readSlider(keys);
  },
  date: (keys) => readBounds(keys, 'date'),
  time(keys) {
    const { limits, initial } = readBounds(keys, 'time');
    const hasSeconds = /:\d\d:(?!00)/.test(initial);
    return { limits: { ...limits, step: limits.step ?? (hasSeconds ? '1' : undefined) }, initial };
  },
  select: readChoice,
  radio: readChoice,
  checkbox: (keys, options) => ({
    initial: options.length > 0 ? readChosen(keys, options) : keys.flag('value'),
  }),
} satisfies Record<string, Reader>;

const types = Object.keys(readers) as FieldType[];

function readOption(source: unknown, owner: string): Field['options'][number] {
  if (isScalar(source)) return { value: String(source), label: String(source) };
  const { text } = keysOf(source, `${owner}: an option`);
  const value = text('value') ?? text('label');
  if (!value) throw new Problem(`${owner}: an option needs a value or a label.`);
  return { value, label: text('label') ?? value };
}

function readOwnKeys(item: unknown, place: number): Field {
  const name = keysOf(item, `Field ${place}`).text('name');
  if (!name) throw new Problem(`Field ${place} has no name.`);
  const keys = keysOf(item, `Field ${quote(name)}`);
  const { owner, text, list, flag } = keys;

  const asked = text('type') ?? 'text';
  const word = asked.toLowerCase();
  const type = types.find((known) => known === (typeSynonyms.get(word) ?? word));
  if (!type) throw new Problem(`${owner}: ${quote(asked)} is not one of ${types.join(', ')}.`);

  const options = list('options').map((option) => readOption(option, owner));
  checkLimit(options.length, maxOptions, `options in ${quote(name)}`);
  const read: Reader = readers[type];
  const { initial, limits } = read(keys, options);
  return {
    name,
    type,
    label: text('label') ?? name,
    help: text('help'),
    options,
    initial,
    limits: { required: flag('required'), placeholder: text('placeholder'), ...limits },
  };
}

export function readField(item: unknown, place: number): Field {
  // A key that is not ours never fails a form: `default: today` is passed over.
  const { value } = attempt(undefined, () => readOwnKeys(withOwnKeys(item), place));
  return value ?? readOwnKeys(item, place);
}
