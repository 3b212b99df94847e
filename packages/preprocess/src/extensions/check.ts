import type { Extension } from 'sveltedown/core';

/** The path and the kind of the first part of `value` that cannot be written as code. */
function findUnwritable(value: unknown, path: string, around: unknown[] = []): string | undefined {
  if (typeof value === 'function') return `${path} is a function or a snippet`;
  if (typeof value === 'symbol') return `${path} is a symbol`;
  if (typeof value !== 'object' || value === null) return undefined;
  if (around.includes(value)) return `${path} contains itself`;

  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype && prototype !== Object.prototype && !Array.isArray(value)) {
    return `${path} is an instance of ${prototype.constructor.name}`;
  }
  return Object.entries(value)
    .map(([key, item]) => findUnwritable(item, path ? `${path}.${key}` : key, [...around, value]))
    .find(Boolean);
}

/** Refuses an extension's option that would be lost on the way to the page. */
export function checkExtensions(extensions: readonly Extension[], dir: string): void {
  for (const extension of extensions) {
    const problem = findUnwritable(extension?.compiled?.options, '');
    if (!problem) continue;
    const { name } = extension.compiled!;
    throw new TypeError(
      `markdown(): in ${name}(), ${problem}, and only plain data gets from a config file to the ` +
        `page. Give it in ${dir}/extension-options.ts (or .svelte, for a snippet), as in ` +
        `"export const options = { ${name}: { … } }".`,
    );
  }
}
