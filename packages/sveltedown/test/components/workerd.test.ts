// Cloudflare builds a server with the `browser` condition, and runs it in workerd, which has no DOM.

import { svelte } from '@sveltejs/vite-plugin-svelte';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

const workerd = createRequire(import.meta.url)('workerd');

// The worker's own requests go to a network that allows none.
const config = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "${workerd.compatibilityDate}",
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

let folder, server, origin;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'sveltedown-workerd-'));
  vi.stubEnv('NODE_ENV', 'production');
  await build({
    root: import.meta.dirname,
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false })],
    ssr: {
      target: 'webworker',
      noExternal: true,
      resolve: { conditions: ['workerd', 'worker', 'module', 'browser', 'production'] },
    },
    build: {
      ssr: 'worker.ts',
      outDir: folder,
      rolldownOptions: {
        output: { entryFileNames: 'worker.js', codeSplitting: false },
        external: ['shiki/langs', 'shiki/themes'],
      },
    },
  });
  await writeFile(join(folder, 'config.capnp'), config);
  server = spawn(workerd.default, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: folder,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  const [message] = await Promise.race([once(server.stdio[3], 'data'), once(server, 'exit')]);
  if (server.exitCode !== null) throw new Error('workerd did not start.');
  origin = `http://127.0.0.1:${JSON.parse(message).port}`;
}, 300_000);

afterAll(async () => {
  vi.unstubAllEnvs();
  server?.kill();
  await rm(folder, { recursive: true, force: true });
});

const content =
  '# Tea &amp; cake\n\n[a](/bad) [b](/good) $x^2$ <kbd>k</kbd>\n\n- [x] done\n\n' +
  'a|b\n-|-:\n1|2\n\n```js\nlet a;\n```\n\nThe **end**';

test.for([false, true])('workerd renders a page (streaming: %s)', async (streaming) => {
  const response = await fetch(origin, {
    method: 'POST',
    body: JSON.stringify({ content, streaming }),
  });
  const html = (await response.text()).replace(/<!--.*?-->/g, '');
  const parts = [
    '<h1>Tea &amp; cake</h1>',
    '<span class="sveltedown-plain">a</span> <a href="/good" class="checked">b</a>',
    '<math xmlns="http://www.w3.org/1998/Math/MathML">',
    '<msup><mi>x</mi><mn>2</mn></msup>',
    '<kbd>k</kbd>',
    '<input type="checkbox" checked',
    '<td align="right" style="text-align: right">2</td>',
    'let a;',
    streaming ? 'end<span class="sveltedown-caret"' : '<strong>end</strong>',
  ];
  for (const part of parts) expect(html).toContain(part);
});
