// mdast-util-to-hast has two imports that it hardly needs, and that no bundler can leave out. So
// `dist` gets the package's code with a line in the place of each.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const root = join(import.meta.dirname, '..');
const file = join(root, 'dist/pipeline/mdast-to-hast.js');
const inlined = ['mdast-util-to-hast', 'remark-rehype'];
const standIns = new Map([
  // Every supported browser and Node has it.
  ['@ungap/structured-clone', 'export default structuredClone;'],
  // Its one use is to look at every node, with no test and no control of the walk.
  [
    'unist-util-visit',
    'export function visit(node, look) { look(node); node.children?.forEach((child) => visit(child, look)); }',
  ],
]);

function isExternal(id: string): boolean {
  if (!/^[\w@][\w/-]*$/.test(id) || standIns.has(id) || inlined.includes(id)) return false;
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
      name: 'stand-ins',
      enforce: 'pre',
      resolveId: (id) => (standIns.has(id) ? `\0${id}` : undefined),
      load: (id) => standIns.get(id.slice(1)),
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
