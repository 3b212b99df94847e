import { statSync } from 'node:fs';

/** When a file last changed, or nothing if there is no such file. */
function versionOf(path: string): number | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.mtimeMs : undefined;
  } catch {
    // A URL can spell a path that no file can have, such as one that is too long.
    return undefined;
  }
}

/** The files that a page looked for. Its result holds for as long as they stay as they were. */
export class Lookups {
  readonly #versions = new Map<string, number | undefined>();

  /** The path of the file, if it exists. Systems differ in how they store a letter such as é. */
  find(path: string): string | undefined {
    return [path, path.normalize('NFC'), path.normalize('NFD')].find((spelling) => {
      if (!this.#versions.has(spelling)) this.#versions.set(spelling, versionOf(spelling));
      return this.#versions.get(spelling) !== undefined;
    });
  }

  get found(): string[] {
    return [...this.#versions.keys()].filter((path) => this.#versions.get(path) !== undefined);
  }

  get missing(): string[] {
    return [...this.#versions.keys()].filter((path) => this.#versions.get(path) === undefined);
  }

  get unchanged(): boolean {
    return [...this.#versions].every(([path, version]) => versionOf(path) === version);
  }
}
