// Other words for a field's keys and types, as other form libraries have taught them to models.

import { isRecord } from 'sveltedown/extension';

const keySynonyms = new Map([
  ['default', 'value'],
  ['defaultValue', 'value'],
  ['description', 'help'],
  ['hint', 'help'],
  ['choices', 'options'],
  ['minLength', 'minlength'],
  ['maxLength', 'maxlength'],
]);

export const typeSynonyms = new Map([
  ['string', 'text'],
  ['phone', 'tel'],
  ['slider', 'range'],
  ['dropdown', 'select'],
  ['boolean', 'checkbox'],
  ['checkboxes', 'checkbox'],
  ['multiselect', 'checkbox'],
]);

/** The field in our own words. A key that it has in both keeps ours. */
export function withOwnKeys(item: unknown): unknown {
  if (!isRecord(item)) return item;
  const field = { ...item };
  for (const [synonym, key] of keySynonyms) field[key] ??= item[synonym];
  if (Array.isArray(field.options) && field.options.length > 0) field.type ??= 'select';
  if (field.type === 'select' && String(item.multiple) === 'true') field.type = 'checkbox';
  return field;
}
