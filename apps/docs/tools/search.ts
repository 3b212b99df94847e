import type { Adapter } from '@sveltejs/kit';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { close, createIndex, type PagefindIndex } from 'pagefind';
import type { Connect, Plugin } from 'vite';

/** The files of `/pagefind`, by their path in it. */
type Files = Map<string, Uint8Array | string>;

const folder = 'build/pagefind';
const withSlashes = (path: string) => path.replaceAll('\\', '/');

/** Runs one of Pagefind's calls, which report their errors and do not throw them. */
async function must<Result extends { errors: string[] }>(call: Promise<Result>): Promise<Result> {
  const result = await call;
  if (result.errors.length > 0) throw new Error(`Pagefind failed: ${result.errors.join('\n')}`);
  return result;
}

async function makeFiles(addPages: (index: PagefindIndex) => Promise<unknown>): Promise<Files> {
  try {
    const { index } = await must(
      createIndex({ excludeSelectors: ['pre', '.sveltedown-code', 'button'] }),
    );
    await addPages(index!);
    const made = await must(index!.getFiles());
    const files: Files = new Map(
      made.files.map(({ path, content }) => [withSlashes(path), content]),
    );
    // With this list, the search can tell a chunk that failed to load from one with no matches.
    const chunks = [...files.keys()].filter((path) => path.endsWith('.pf_index'));
    return files.set('chunks.json', JSON.stringify(chunks));
  } finally {
    await close();
  }
}

/** Indexes the pages that `adapter` has written to `build`. */
export function withSearchIndex(adapter: Adapter): Adapter {
  return {
    ...adapter,
    async adapt(builder) {
      await adapter.adapt(builder);
      const files = await makeFiles((index) => must(index.addDirectory({ path: 'build' })));
      for (const [path, content] of files) {
        await mkdir(dirname(join(folder, path)), { recursive: true });
        await writeFile(join(folder, path), content);
      }
    },
  };
}

async function indexRunningSite(siteUrl: string): Promise<Files> {
  const files = await readdir('src/routes', { recursive: true });
  const paths = files
    .filter((file) => file.endsWith('+page.md'))
    .map((file) => `/${withSlashes(file).replace('/+page.md', '')}`);

  return makeFiles(async (index) => {
    for (const url of paths) {
      const content = await (await fetch(new URL(url, siteUrl))).text();
      await must(index.addHTMLFile({ url, content }));
    }
  });
}

async function readBuiltFiles(): Promise<Files> {
  const files: Files = new Map();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(withSlashes(relative(folder, path)), await readFile(path));
  }
  return files;
}

function serveFiles(server: Connect.Server, getFiles: () => Promise<Files>): void {
  let files: Promise<Files> | undefined;
  server.use('/pagefind', (request, response, next) => {
    const [path] = request.url!.slice(1).split('?');
    files ??= getFiles();
    files.then((byPath) => {
      if (!byPath.has(path)) return next();
      if (path.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
      response.end(byPath.get(path));
    }, next);
  });
}

/**
 * Gives Vite's servers a search too. `vite dev` indexes its own pages at the first search, and
 * `vite preview`, which does not serve `build`, is handed the index from there.
 */
export function devSearch(): Plugin {
  return {
    name: 'dev-search',
    configureServer(server) {
      serveFiles(server.middlewares, () => indexRunningSite(server.resolvedUrls!.local[0]));
    },
    configurePreviewServer(server) {
      serveFiles(server.middlewares, readBuiltFiles);
    },
  };
}
