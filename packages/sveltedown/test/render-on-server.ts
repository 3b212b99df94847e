import { svelte } from '@sveltejs/vite-plugin-svelte';
import { createServer } from 'vite';

let loading;

/** A command that lets a test in the browser ask for what a server would send. */
export async function renderOnServer({ project }, file, props) {
  loading ??= createServer({
    configFile: false,
    root: project.config.root,
    plugins: [svelte({ configFile: false, compilerOptions: { hmr: false } })],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
    cacheDir: 'node_modules/.vite/server',
  }).then((server) => {
    project.vitest.onClose(() => server.close());
    return server;
  });
  const server = await loading;
  const { render } = await server.ssrLoadModule('svelte/server');
  const { default: component } = await server.ssrLoadModule(file);
  return render(component, { props }).body;
}
