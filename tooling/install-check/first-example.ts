import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium, type Page } from 'playwright';
import { withoutMockServer } from '../../apps/docs/src/lib/server/without-mock-server.ts';
import { findChromium } from '../chromium.ts';
import { freePort } from '../serve.ts';
import { root } from '../workspace.ts';
import { codeBlock } from './code-block.ts';

const serverRoute = 'src/routes/api/answer/+server.ts';

const read = (file: string) => readFileSync(join(root, file), 'utf8');

function write(app: string, file: string, text: string): void {
  mkdirSync(dirname(join(app, file)), { recursive: true });
  writeFileSync(join(app, file), text);
}

async function startDevServer(app: string): Promise<{ origin: string } & AsyncDisposable> {
  const port = await freePort();
  const vite = join(app, 'node_modules/vite/bin/vite.js');
  const server = spawn(process.execPath, [vite, 'dev', '--host=127.0.0.1', `--port=${port}`], {
    cwd: app,
    env: { ...process.env, NODE_PATH: '' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  await new Promise<void>((resolve, reject) => {
    server.stdout.on('data', (output) => String(output).includes(String(port)) && resolve());
    exited.then(() => reject(new Error(`"vite dev" failed in ${app}.`)), reject);
  });
  return {
    origin: `http://127.0.0.1:${port}`,
    async [Symbol.asyncDispose]() {
      server.kill();
      await exited;
    },
  };
}

async function ask(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.waitForSelector('body[data-hydrated]');
  await page.getByRole('button', { name: 'Ask' }).click();
}

/** Copies the streaming example of the README and of Getting started, with its server route, and runs it. */
export async function checkFirstExample(app: string): Promise<void> {
  const gettingStarted = 'apps/docs/src/routes/docs/getting-started/+page.md';
  const pages = {
    readme: codeBlock('README.md', 'svelte'),
    'getting-started': withoutMockServer(read('apps/docs/src/examples/answer/App.svelte')),
  };
  write(app, serverRoute, codeBlock(gettingStarted, `ts title="${serverRoute}"`));
  for (const [name, source] of Object.entries(pages)) {
    write(app, `src/routes/${name}/+page.svelte`, source);
  }

  await using server = await startDevServer(app);
  await using browser = await chromium.launch({ executablePath: await findChromium() });
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);

  for (const name of Object.keys(pages)) {
    await ask(page, `${server.origin}/${name}`);
    await page.waitForSelector('strong:text("How do I make coffee?")');
    await page.waitForSelector('li:text("Pour the water.")');
    await page.waitForSelector('.sveltedown-caret', { state: 'detached' });
    assert.equal(await page.getByRole('alert').count(), 0);
  }

  await page.route('**/api/answer', (route) => route.fulfill({ status: 500 }));
  for (const name of Object.keys(pages)) {
    await ask(page, `${server.origin}/${name}`);
    await page.getByRole('alert').getByText('status 500').waitFor();
  }
  console.log('The first example streams from its server route, and shows a failure.');
}
