import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';

/** How the file `from` imports `path`. Relative, so that the output holds no path of this machine. */
export function specifierFor(path: string, from: string): string {
  const between = relative(dirname(resolve(from)), path);
  const specifier = between.replaceAll(sep, '/');
  return isAbsolute(between) || specifier.startsWith('../') ? specifier : `./${specifier}`;
}
