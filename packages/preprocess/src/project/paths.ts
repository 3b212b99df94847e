import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { MarkdownOptions } from '../types.js';

export const withSlashes = (path: string) => path.replaceAll(sep, '/');

export function isMarkdownFile(path: string, { fileExtensions = ['.md'] }: MarkdownOptions) {
  return fileExtensions.some((ending) => path.toLowerCase().endsWith(ending.toLowerCase()));
}

/** How the file `from` imports `path`. Relative, so that the output holds no path of this machine. */
export function specifierFor(path: string, from: string): string {
  const between = relative(dirname(resolve(from)), path);
  const specifier = withSlashes(between);
  return isAbsolute(between) || specifier.startsWith('../') ? specifier : `./${specifier}`;
}
