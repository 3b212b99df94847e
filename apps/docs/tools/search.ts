import type { Adapter } from '@sveltejs/kit';
import { readdir } from 'node:fs/promises';
import { close, createIndex, type PagefindIndex } from 'pagefind';
import type { Plugin } from 'vite';

/** Runs one of Pagefind's calls, which report their errors and do not throw them. */
async function must<Result extends { errors: string[] }>(call: Promise<Result>): Promise<Result> {
  const result = await call;
  if (result.errors.length > 0) throw new Error(`Pagefind failed: ${result.errors.join('\n')}`);
  return result;
}

async function withIndex<Result>(use: (index: PagefindIndex) => Promise<Result>): Promise<Result> {
  try {
    const { index } = await must(createIndex({ excludeSelectors: ['pre', 'button'] }));
    return await use(index!);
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
      await withIndex(async (index) => {
        await must(index.addDirectory({ path: 'build' }));
        await must(index.writeFiles({ outputPath: 'build/pagefind' }));
      });
    },
  };
}

async function indexRunningSite(siteUrl: string): Promise<Map<string, Uint8Array>> {
  const files = await readdir('src/routes', { recursive: true });
  const paths = files
    .filter((file) => file.endsWith('+page.md'))
    .map((file) => `/${file.replaceAll('\\', '/').replace('/+page.md', '')}`);

  return withIndex(async (index) => {
    for (const url of paths) {
      const content = await (await fetch(new URL(url, siteUrl))).text();
      await must(index.addHTMLFile({ url, content }));
    }
    const { files } = await must(index.getFiles());
    return new Map(files.map(({ path, content }) => [`/${path}`, content]));
  });
}

/** Gives the development server a search too. It indexes its own pages at the first search. */
export function devSearch(): Plugin {
  return {
    name: 'dev-search',
    configureServer(server) {
      let files: ReturnType<typeof indexRunningSite> | undefined;

      server.middlewares.use('/pagefind', (request, response, next) => {
        const [path] = request.url!.split('?');
        files ??= indexRunningSite(server.resolvedUrls!.local[0]);
        files.then((byPath) => {
          if (!byPath.has(path)) return next();
          if (path.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
          response.end(byPath.get(path));
        }, next);
      });
    },
  };
}
