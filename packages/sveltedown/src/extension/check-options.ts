import { MarkdownError } from '../base/errors.js';

/** A test for an option's value, and what to call a value that passes. */
export type Rule = [test: (value: unknown) => boolean, expected: string];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isStrings = (value: unknown) => Array.isArray(value) && value.every(isString);

/** Makes a test for an object whose values all pass `test`. */
export const recordOf = (test: (value: unknown) => boolean) => (value: unknown) =>
  isRecord(value) && Object.values(value).every(test);

export const booleanRule: Rule = [(value) => typeof value === 'boolean', 'true or false'];

export const labelsRule: Rule = [
  recordOf((label) => label === undefined || isString(label)),
  'an object of strings',
];

export const themesRule: Rule = [
  (value) => Boolean(Object(value).light && Object(value).dark),
  'an object with a light and a dark theme',
];

/** Lays `labels` over the defaults. One that is `undefined`, as a missing translation is, yields. */
export function withDefaults<Labels extends object>(defaults: Labels, labels?: Partial<Labels>) {
  const given = Object.entries(labels ?? {}).filter(([, label]) => label);
  return { ...defaults, ...Object.fromEntries(given) } as Labels;
}

/** The error for a fault in an extension's options that no single rule can find. */
export function badOption(extension: string, problem: string): MarkdownError {
  return new MarkdownError('options', `${extension}(): ${problem}`);
}

/**
 * Throws for an option that has no rule, or that fails it. `within` names the option that holds
 * these, if they are not the extension's own.
 */
export function checkOptions(
  extension: string,
  options: unknown,
  rules: Record<string, Rule>,
  within?: string,
) {
  const prefix = within ? `${within}.` : '';
  if (!isRecord(options))
    throw badOption(extension, `${within ?? 'the options'} must be an object.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ');
      throw badOption(extension, `${prefix}${name} is not an option. The options are ${known}.`);
    }
    const [test, expected] = rules[name];
    if (value !== undefined && !test(value)) {
      throw badOption(extension, `${prefix}${name} must be ${expected}.`);
    }
  }
}
