// mdast-util-to-hast imports a polyfill for `structuredClone`, which every supported browser and Node
// has, and which no bundler can leave out. So `dist` gets the package's code without that import.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const root = join(import.meta.dirname, '..');
const file = join(root, 'dist/pipeline/mdast-to-hast.js');
const inlined = ['mdast-util-to-hast', 'remark-rehype'];
const polyfill = '@ungap/structured-clone';

function isExternal(id: string): boolean {
  if (!/^[\w@][\w/-]*$/.test(id) || id === polyfill || inlined.includes(id)) return false;
  if (id in manifest.dependencies) return true;
  throw new Error(`The inlined code imports ${id}. Add it to the dependencies of sveltedown.`);
}

const notices = inlined.map((name) => {
  const license = readFileSync(join(root, 'node_modules', name, 'license'), 'utf8');
  return `/*\n${name}\n\n${license}*/\n`;
});

const { output } = (await build({
  root,
  configFile: false,
  logLevel: 'error',
  plugins: [
    {
      name: 'native-clone',
      enforce: 'pre',
      resolveId: (id) => (id === polyfill ? `\0${polyfill}` : undefined),
      load: (id) => (id === `\0${polyfill}` ? 'export default structuredClone;' : undefined),
    },
  ],
  build: {
    write: false,
    minify: false,
    modulePreload: false,
    rolldownOptions: { input: file, external: isExternal, preserveEntrySignatures: 'strict' },
  },
})) as Rolldown.RolldownOutput;

writeFileSync(file, notices.join('') + output[0].code);
