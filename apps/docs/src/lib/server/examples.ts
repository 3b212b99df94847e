import { codeTheme } from '#lib/site/code-theme.js';
import type { Root } from 'hast';
import { codeToHast } from 'shiki';
import { withoutMockServer } from './without-mock-server.js';

export interface ExampleFile {
  name: string;
  lang: string;
  code: string;
}

export interface Example {
  files: (ExampleFile & { highlighted: Root })[];
  /** What the example's own `load.server.ts` returned. */
  data?: unknown;
}

export const exampleTag = /^<Example name="([\w-]+)" \/>$/gm;

const sources = import.meta.glob<string>('/src/examples/*/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const loaders = import.meta.glob<{ load(): unknown }>('/src/examples/*/load.server.ts');

/** The files of one folder in src/examples, with App.svelte first. */
export function exampleFiles(example: string): ExampleFile[] {
  const folder = `/src/examples/${example}/`;
  if (!(`${folder}App.svelte` in sources)) throw new Error(`${folder}App.svelte does not exist.`);

  return Object.entries(sources)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, code]) => ({
      name: path.slice(folder.length),
      lang: path.split('.').at(-1)!,
      code: withoutMockServer(code).trimEnd(),
    }))
    .sort((a, b) => Number(b.name === 'App.svelte') - Number(a.name === 'App.svelte'));
}

export async function highlight(file: ExampleFile): Promise<Example['files'][number]> {
  const options = { lang: file.lang, theme: codeTheme, tokenizeTimeLimit: 0 };
  return { ...file, highlighted: await codeToHast(file.code, options) };
}

export async function loadExample(example: string): Promise<Example> {
  const files = exampleFiles(example).map(highlight);
  const loader = await loaders[`/src/examples/${example}/load.server.ts`]?.();
  return { files: await Promise.all(files), data: await loader?.load() };
}
