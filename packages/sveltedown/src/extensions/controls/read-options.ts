import {
  booleanRule,
  checkOptions,
  isString,
  labelsRule,
  withDefaults,
  type Rule,
} from '../../extension/plain.js';
import { defaultLabels, type ControlsOptions } from './options.js';
import { parseUrl } from './parse-url.js';

const partsRule: Rule = [
  (value) => typeof value === 'boolean' || Object(value) === value,
  'true, false or an object',
];

function isOrigin(value: string): boolean {
  const url = parseUrl(value);
  return url !== undefined && url.href === `${url.origin}/` && !value.includes('*');
}

/** Whether each of an option's parts is on, or nothing if none is. */
function readParts<Name extends string>(
  option: string,
  given: boolean | Partial<Record<Name, boolean>> = true,
  names: Name[],
) {
  const each = <Value>(value: (name: Name) => Value) =>
    Object.fromEntries(names.map((name) => [name, value(name)])) as Record<Name, Value>;
  if (typeof given !== 'boolean')
    checkOptions(
      'controls',
      given,
      each(() => booleanRule),
      option,
    );
  const parts = each((name) => (typeof given === 'boolean' ? given : (given[name] ?? true)));
  return names.some((name) => parts[name]) ? parts : undefined;
}

/** Checks the options, and gives those of each tag's renderer, or nothing for a tag left alone. */
export function readOptions(options: ControlsOptions) {
  checkOptions('controls', options, {
    table: partsRule,
    image: partsRule,
    linkTarget: [isString, "a target, such as '_blank'"],
    confirmLinks: booleanRule,
    knownOrigins: [
      (value) =>
        Array.isArray(value) && value.every((it) => typeof it === 'string' && isOrigin(it)),
      "a list of origins, such as ['https://example.com']",
    ],
    labels: labelsRule,
  });
  const labels = withDefaults(defaultLabels, options.labels);
  const table = readParts('table', options.table, ['copy', 'download', 'expand']);
  const image = readParts('image', options.image, ['download', 'fallback']);
  const knownOrigins = (options.knownOrigins ?? []).map((origin) => new URL(origin).origin);
  const { confirmLinks, linkTarget } = options;
  return {
    table: table && { ...table, labels },
    img: image && { ...image, labels },
    a: confirmLinks || linkTarget ? { confirmLinks, linkTarget, knownOrigins, labels } : undefined,
  };
}
