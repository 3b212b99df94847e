import { statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import type { Source } from '../source.js';
import type { MarkdownOptions } from '../types.js';
import { specifierFor } from './paths.js';

/** The layout of a file that names none. With mdsvex's `_` comes its rule that folders choose. */
function defaultName(named: Map<string, string>, filename: string): string | undefined {
  if (named.has('default')) return 'default';
  if (!named.has('_')) return undefined;
  const folders = relative('.', dirname(filename)).split(sep);
  return [...named.keys()].find((name) => folders.includes(name)) ?? '_';
}

/**
 * What a file imports as its layout, if it has one. `chosen` is its front matter's `layout`, and
 * `offset` is where that stands.
 */
export function findLayout(
  option: MarkdownOptions['layout'],
  chosen: unknown,
  source: Source,
  offset: number,
): string | undefined {
  const named = new Map(
    Object.entries(typeof option === 'string' ? { default: option } : (option ?? {})),
  );

  function locate(path: string, base: string): string {
    // Only the bundler can resolve an alias such as `#lib/Post.svelte`.
    if (/^[#$@]/.test(path)) return path;
    const file = resolve(base, path);
    if (statSync(file, { throwIfNoEntry: false })?.isFile())
      return specifierFor(file, source.filename);
    return source.fail(offset, `The layout "${path}" does not exist: there is no file ${file}.`);
  }

  if (chosen === false || chosen === null) return undefined;
  if (chosen === undefined || chosen === true) {
    const name = defaultName(named, source.filename);
    return name && locate(named.get(name)!, '.');
  }
  if (typeof chosen !== 'string') source.fail(offset, 'layout must be a name, a path or false.');
  if (named.has(chosen)) return locate(named.get(chosen)!, '.');
  if (chosen.endsWith('.svelte')) return locate(chosen, dirname(source.filename));

  const known = named.size > 0 ? `names only ${[...named.keys()].join(', ')}` : 'is not set';
  return source.fail(offset, `There is no layout named "${chosen}": the layout option ${known}.`);
}
