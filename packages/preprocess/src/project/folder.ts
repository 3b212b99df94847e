import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A component that draws a tag. */
export interface Renderer {
  /** An extension's renderer has none. */
  path?: string;
  /** Whether it may read a prop. The large ones are left out of the page when it cannot. */
  mayRead(prop: string): boolean;
  readonly code: string;
}

/** The components folder as it is now. */
export interface Folder {
  /** Name → path. */
  components: Map<string, string>;
  /** Tag → renderer. */
  prose: Map<string, Renderer>;
  /** The file with the options of extensions that a config file cannot pass on. */
  extensionOptions?: string;
}

function list(dir: string): [name: string, path: string][] {
  if (!existsSync(dir)) return [];
  // An editor's lock file, such as `.#H1.svelte`, cannot be read.
  return readdirSync(dir)
    .filter((file) => file.endsWith('.svelte') && !file.startsWith('.'))
    .map((file) => [file.slice(0, -'.svelte'.length), join(dir, file)]);
}

function toRenderer(path: string): Renderer {
  let read: string | undefined;
  return {
    path,
    get code() {
      return (read ??= readFileSync(path, 'utf8'));
    },
    mayRead(prop) {
      const { code } = this;
      const pattern = /\b(?:let|const)\s*(\{(?:(?!\b(?:let|const)\b)[^])*?)=\s*\$props\(\)/.exec(
        code,
      );
      // Unless it takes its props one by one, it may hand all of them on.
      if (!pattern) return /\$props\b|\$\$restProps|\bexport\s+let\b/.test(code);
      return pattern[1].includes('...') || new RegExp(`\\b${prop}\\b`).test(pattern[1]);
    },
  };
}

/** Read anew for each file, so that a running dev server sees what was added. */
export function readFolder(dir: string): Folder {
  const prose = list(join(dir, 'prose'));
  return {
    components: new Map(list(dir).filter(([name]) => /^\p{Lu}[\p{ID_Continue}$]*$/u.test(name))),
    prose: new Map(prose.map(([name, path]) => [name.toLowerCase(), toRenderer(path)])),
    extensionOptions: ['svelte', 'ts', 'js']
      .map((ending) => join(dir, `extension-options.${ending}`))
      .find(existsSync),
  };
}

/** All that a compiled page can depend on in the folder. */
export function stateOf({ components, prose, extensionOptions }: Folder): unknown {
  return [
    [...components],
    [...prose.values()].map(({ path, code }) => [path, code]),
    extensionOptions,
  ];
}
