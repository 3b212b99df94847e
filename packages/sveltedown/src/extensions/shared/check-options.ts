import { MarkdownError } from '../../base/errors.js';

/** A test for an option's value, and what to call a value that passes. */
export type Rule = [test: (value: unknown) => boolean, expected: string];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isStrings = (value: unknown) => Array.isArray(value) && value.every(isString);

export const recordOf = (test: (value: unknown) => boolean) => (value: unknown) =>
  isRecord(value) && Object.values(value).every(test);

export const boolean: Rule = [(value) => typeof value === 'boolean', 'true or false'];

export function badOption(extension: string, problem: string): MarkdownError {
  return new MarkdownError('options', `${extension}(): ${problem}`);
}

/** `within` names the option that holds these, if they are not the extension's own. */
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
