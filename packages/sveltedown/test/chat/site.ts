import { svelte } from '@sveltejs/vite-plugin-svelte';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { build } from 'vite';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { findChromium } from '../../../../tooling/chromium.ts';

const root = join(import.meta.dirname, 'app');

const picture = (width, height) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="teal"/></svg>`;
const pictures = { '/photo.exe': picture(320, 120), '/badge.svg': picture(80, 20) };

/** Clicks each of the buttons, and gives the file that the last one saves. */
export async function download(page, ...names) {
  const saved = page.waitForEvent('download');
  for (const name of names) await page.getByRole('button', { name, exact: true }).click();
  const file = await saved;
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
}

function bundle(options, rest = {}) {
  const plugins = [svelte({ configFile: false })];
  return build({ root, configFile: false, logLevel: 'error', plugins, build: options, ...rest });
}

/** Builds the app as a user would, minified CSS included. */
async function buildApp() {
  const folder = await mkdtemp(join(tmpdir(), 'sveltedown-chat-'));
  const input = join(root, 'client.ts');
  const { output } = await bundle({
    write: false,
    cssCodeSplit: false,
    rolldownOptions: { input },
  });
  const rolldownOptions = {
    output: { entryFileNames: 'server.mjs', codeSplitting: false },
    external: ['mermaid', 'shiki/langs', 'shiki/themes'],
  };
  await bundle(
    { ssr: 'server.ts', outDir: folder, rolldownOptions },
    { ssr: { noExternal: true } },
  );
  const { renderChat } = await import(pathToFileURL(join(folder, 'server.mjs')).href);
  await rm(folder, { recursive: true });
  const script = output.find((file) => file.isEntry).fileName;
  const styles = output.find((file) => file.fileName.endsWith('.css')).fileName;
  return { output, renderChat, script, styles };
}

/** The test files that run in one worker share a build. */
let building;

/** Serves the app to Chromium. */
export function useSite() {
  let server, browser, origin, requests, answers;

  beforeAll(async () => {
    const { output, renderChat, script, styles } = await (building ??= buildApp());

    server = createServer((request, response) => {
      const url = new URL(request.url, origin);
      const file = output.find(({ fileName }) => `/${fileName}` === url.pathname);
      requests.push(url.pathname);
      if (url.pathname === '/answer') return void answers.push(response);
      if (url.pathname in pictures) {
        return response.setHeader('content-type', 'image/svg+xml').end(pictures[url.pathname]);
      }
      if (url.pathname === '/elsewhere') return response.end('Elsewhere');
      if (file) {
        response.setHeader('content-type', file.code ? 'text/javascript' : 'text/css');
        return response.end(file.code ?? file.source);
      }
      if (url.pathname !== '/') return response.writeHead(204).end();
      const props = url.searchParams.get('props');
      const quoted = props.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
      response.setHeader('content-type', 'text/html; charset=utf-8');
      // No `eval` and no WebAssembly.
      response.setHeader(
        'content-security-policy',
        JSON.parse(props).policy ?? "script-src 'self'",
      );
      response.end(
        `<!doctype html><link rel="stylesheet" href="/${styles}">` +
          `<script type="module" src="/${script}"></script>` +
          `<div id="app" data-props="${quoted}">${renderChat(JSON.parse(props))}</div>`,
      );
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await chromium.launch({ executablePath: await findChromium() });
  }, 300_000);

  afterAll(async () => {
    await browser?.close();
    server?.closeAllConnections();
    server?.close();
  }, 60_000);

  return async function open(props, options = {}) {
    requests = [];
    answers = [];
    const page = await browser.newPage({ viewport: { width: 800, height: 600 }, ...options });
    onTestFinished(() => page.close());
    page.setDefaultTimeout(50_000);
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => /warning|error/.test(message.type()) && problems.push(message.text()),
    );
    await page.addInitScript(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) =>
        window.violations.push(`${event.effectiveDirective} ${event.blockedURI}`),
      );
    });
    await page.goto(`${origin}/?props=${encodeURIComponent(JSON.stringify(props))}`);

    return {
      page,
      origin,
      requests,
      answers,
      problems,
      set: (changes) => page.evaluate((changes) => void window.chat.set(changes), changes),
      css: (selector, name) =>
        page.$eval(selector, (element, name) => getComputedStyle(element)[name], name),
      frames: () =>
        page.evaluate(async () => {
          for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
        }),
    };
  };
}
