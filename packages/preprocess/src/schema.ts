import { resolve } from 'node:path';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FrontMatter } from './front-matter.js';
import { withSlashes } from './project/paths.js';
import type { Source } from './source.js';
import type { MarkdownOptions, Metadata } from './types.js';

/** A schema may be a function too, as ArkType's are. */
export const isSchema = (value: unknown): value is StandardSchemaV1 =>
  typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function';

/** `['tags', 1, 'name']` → `tags[1].name`. */
const describePath = (path: PropertyKey[]) =>
  path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');

function fail(issues: readonly StandardSchemaV1.Issue[], matter: FrontMatter, source: Source) {
  const faults = issues.map(({ path = [], message }) => {
    const keys = [...path].map((step) => (typeof step === 'object' ? step.key : step));
    const offset = matter.offsetOf(...keys);
    const place = `line ${source.placeOf(offset).line}${keys.length > 0 ? `, ${describePath(keys)}` : ''}`;
    return { offset, text: `\n  ${place}: ${message}` };
  });
  faults.sort((a, b) => a.offset - b.offset);
  const list = faults.map(({ text }) => text).join('');
  return source.fail(faults[0]?.offset ?? 0, `The front matter does not fit the schema:${list}`);
}

/** Checks the front matter, and gives it with the schema's defaults and conversions. */
export async function applySchema(
  option: MarkdownOptions['schema'],
  matter: FrontMatter,
  source: Source,
): Promise<Metadata> {
  const schema = isSchema(option) ? option : option?.(withSlashes(resolve(source.filename)));
  if (!schema) return matter.metadata;
  if (!isSchema(schema)) source.fail(0, 'The schema function must return a schema or undefined.');

  let result: StandardSchemaV1.Result<unknown>;
  try {
    result = await schema['~standard'].validate(matter.metadata);
  } catch (cause) {
    source.fail(0, `The schema failed: ${(cause as Error).message}`, cause);
  }
  if (result.issues) return fail(result.issues, matter, source);
  // Schemas drop the keys that they do not name, but `layout` and the page's variables must stay.
  return { ...matter.metadata, ...(result.value as Metadata) };
}
