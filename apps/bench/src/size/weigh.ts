import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { minifySync, type Plugin } from 'vite';
import { bundle, packageOf, shortPath } from '../harness/build.ts';
import { figure, type Table } from '../harness/report.ts';

export interface Weight {
  /** In kB, over every file of the build, those loaded on demand included. */
  gzipped: number;
  /** The code of each module that is in the build, before minifying. */
  modules: { file: string; code: string }[];
}

const gzippedKb = (code: string | Uint8Array) => gzipSync(code).length / 1000;

/** An entry that mounts one of `apps/*.svelte`. */
function mountEntry(app: string): Plugin {
  const component = JSON.stringify(join(import.meta.dirname, 'apps', `${app}.svelte`));
  return {
    name: 'mount-entry',
    resolveId: (id) => (id === 'entry' ? '\0entry' : undefined),
    load: (id) =>
      id === '\0entry'
        ? `import { mount } from 'svelte';
           import App from ${component};
           mount(App, { target: document.body, props: { input: location.hash } });`
        : undefined,
  };
}

export async function weigh(app: string): Promise<Weight> {
  const files = await bundle({
    write: false,
    rolldownOptions: { input: 'entry', plugins: [mountEntry(app)] },
  });
  const weight: Weight = { gzipped: 0, modules: [] };
  for (const output of files) {
    weight.gzipped += gzippedKb(output.type === 'chunk' ? output.code : output.source);
    if (output.type !== 'chunk') continue;
    for (const [file, { code }] of Object.entries(output.modules)) {
      if (code) weight.modules.push({ file, code });
    }
  }
  return weight;
}

/** In kB: by package, and by folder for our own. */
function weighParts({ modules }: Weight): Map<string, number> {
  const parts = Map.groupBy(modules, ({ file }) =>
    packageOf(file) === 'sveltedown' ? dirname(shortPath(file)) : packageOf(file),
  );
  return new Map(
    [...parts].map(([name, group]) => {
      const source = group.map(({ code }) => code).join('\n');
      // Compressing would drop whatever only another part uses.
      return [name, gzippedKb(minifySync('part.js', source, { compress: false }).code)];
    }),
  );
}

/** The heaviest parts of what an app adds to the empty one. */
export function breakdown(title: string, app: Weight, empty: Weight): Table {
  const base = weighParts(empty);
  const rows = [...weighParts(app)].map(([name, size]) => ({
    Part: name,
    Added: figure(size - (base.get(name) ?? 0), 'kB'),
  }));
  return {
    title: `${title}: the heaviest parts`,
    note: 'Each is minified and gzipped alone, so they add up to more than the whole.',
    rows: rows.sort((a, b) => b.Added.value - a.Added.value).slice(0, 25),
  };
}
