import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { Lookups } from './project/lookups.js';
import type { MarkdownOptions } from './types.js';

/**
 * The latest result for each file. A file is preprocessed for the server and again for the browser,
 * and hydration needs the same code from both, also when a plugin is unsteady.
 */
export class Results<Result extends { lookups: Lookups }> {
  #byFile = new Map<string, { digest: string; result: Promise<Result> }>();
  #sweepAt = 64;

  /** A result depends on `inputs` and on the files that it looked for. A failure is not kept. */
  async get(file: string, inputs: unknown, compute: () => Promise<Result>): Promise<Result> {
    const digest = createHash('sha256').update(JSON.stringify(inputs)).digest('base64');
    const known = this.#byFile.get(file);
    if (known?.digest === digest) {
      if ((await known.result).lookups.unchanged) return known.result;
      // The other side of the build may have started anew meanwhile.
      if (this.#byFile.get(file) !== known) return this.get(file, inputs, compute);
    }

    if (this.#byFile.size >= this.#sweepAt) this.#forgetDeletedFiles();
    const entry = { digest, result: compute() };
    this.#byFile.set(file, entry);
    entry.result.catch(() => this.#byFile.get(file) === entry && this.#byFile.delete(file));
    return entry.result;
  }

  #forgetDeletedFiles(): void {
    for (const file of this.#byFile.keys()) if (!existsSync(file)) this.#byFile.delete(file);
    this.#sweepAt = Math.max(64, this.#byFile.size * 2);
  }
}

/** A text that is the same for the options of a config file that is loaded twice. */
export function describeOptions(options: MarkdownOptions): string {
  const seen = new Set<object>();
  return JSON.stringify(options, (_, value: unknown) => {
    if (typeof value !== 'object' || value instanceof RegExp)
      return `${typeof value} ${String(value)}`;
    if (value === null) return value;
    if (seen.has(value)) return 'seen';
    seen.add(value);
    if (value instanceof Map || value instanceof Set) return [...value];
    // An instance, such as a highlighter, changes as it works.
    const prototype: object | null = Object.getPrototypeOf(value);
    const isData = Array.isArray(value) || !prototype || prototype === Object.prototype;
    return isData ? value : `instance of ${prototype.constructor?.name}`;
  });
}
