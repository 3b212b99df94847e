import { svelte } from '@sveltejs/vite-plugin-svelte';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { build, createServer, preview, type InlineConfig, type Plugin } from 'vite';

const root = join(import.meta.dirname, 'app');
const loopback = { host: '127.0.0.1', port: 0 };

const config = (...plugins: Plugin[]): InlineConfig => ({
  root,
  configFile: false,
  logLevel: 'error',
  plugins: [svelte({ configFile: false }), ...plugins],
  cacheDir: join(import.meta.dirname, 'node_modules/.vite/app'),
});

const fillWith = (html: string): Plugin => ({
  name: 'server-html',
  transformIndexHtml: (page) => page.replace('<!--app-->', () => html),
});

async function renderOnServer(): Promise<string> {
  const outDir = join(import.meta.dirname, 'build/server');
  await build({ ...config(), build: { ssr: 'server.js', outDir, emptyOutDir: true } });
  return (await import(join(outDir, 'server.js'))).html;
}

/** Builds the app for production and serves it. `/answer` is written by the test. */
export async function serveBuild() {
  const answers: ServerResponse[] = [];
  const answering: Plugin = {
    name: 'answers',
    configurePreviewServer({ middlewares }) {
      middlewares.use('/answer', (_, response) => void answers.push(response));
    },
  };
  // Vitest's own value would make this a development build.
  process.env.NODE_ENV = 'production';
  const options = { outDir: '../build/client', emptyOutDir: true, reportCompressedSize: false };
  await build({ ...config(fillWith(await renderOnServer())), build: options });
  const server = await preview({ ...config(answering), build: options, preview: loopback });
  return { url: server.resolvedUrls!.local[0], answers, close: () => server.close() };
}

/** Serves the worker as Vite's dev server does when the package is installed: bundled in chunks. */
export async function serveWorkerInDev() {
  const include = ['sveltedown', 'sveltedown/core', 'sveltedown/cjk'];
  const server = await createServer({
    ...config(),
    server: { ...loopback, ws: false, watch: null },
    optimizeDeps: { include, noDiscovery: true, force: true },
  });
  await server.listen();
  return { url: `${server.resolvedUrls!.local[0]}worker.js`, close: () => server.close() };
}
