import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Browser, type CDPSession } from 'playwright';
import { preview, type PreviewServer } from 'vite';
import { findFullChromium } from '../../../../tooling/chromium.ts';
import { appRoot, buildPage, distRoot } from './build.ts';
import { UsageError } from './command.ts';

export const heapCapMb = 1024;
const defaultCapSeconds = 300;

const headers = {
  // Isolation gives performance.now() steps of 5 µs, in place of 100.
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  // The texts hold scripts and images. None may run or load.
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'",
};

/** The page ran out of time or memory. */
export class CapError extends Error {}

export function withinCap<Result>(answer: Promise<Result>, seconds: number): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, seconds * 1000, new CapError(`no answer in ${seconds} s`));
  });
  return Promise.race([late, answer]).finally(() => clearTimeout(timer));
}

type Remote<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export interface Tab<Module> {
  /** What the page's default export offers, called from Node. */
  page: Remote<Module>;
  devtools: CDPSession;
  /** How long one call may take. */
  capSeconds: number;
  close(): Promise<void>;
}

interface LabOptions {
  /** Whether to build each page before its first use, or to take the last build. */
  build: boolean;
  /** Unminified builds with source maps. */
  readable?: boolean;
}

/** Builds pages, serves them on loopback and opens them in Chromium. */
export class Lab {
  #options: LabOptions;
  #server: PreviewServer;
  #browser: Browser;
  #built = new Set<string>();

  private constructor(options: LabOptions, server: PreviewServer, browser: Browser) {
    this.#options = options;
    this.#server = server;
    this.#browser = browser;
  }

  static async start(options: LabOptions): Promise<Lab> {
    const browser = await chromium.launch({
      executablePath: await findFullChromium(),
      args: [`--js-flags=--max-old-space-size=${heapCapMb}`],
    });
    mkdirSync(distRoot, { recursive: true });
    const server = await preview({
      root: appRoot,
      configFile: false,
      logLevel: 'error',
      appType: 'mpa',
      preview: { host: '127.0.0.1', port: 0, headers },
    });
    return new Lab(options, server, browser);
  }

  get browserVersion(): string {
    return this.#browser.version();
  }

  /** Opens `src/pages/<name>.ts` in a fresh context, and so in a fresh process. */
  async open<Module>(name: string): Promise<Tab<Module>> {
    const folder = await this.#ensureBuilt(name);
    const context = await this.#browser.newContext({ viewport: { width: 800, height: 600 } });
    const page = await context.newPage();
    const broken = new Promise<never>((_, reject) => {
      page.on('pageerror', reject);
      page.on('crash', () => reject(new CapError(`crashed, with ${heapCapMb} MB allowed`)));
    });
    broken.catch(() => {});

    await page.goto(`${this.#server.resolvedUrls!.local[0]}${folder}/index.html`);
    const module = await page.evaluateHandle<Record<string, (...args: unknown[]) => unknown>>(
      'import("./page.js").then((module) => module.default)',
    );

    function call(method: string, args: unknown[]) {
      const answer = module.evaluate((api, { method, args }) => api[method](...args), {
        method,
        args,
      });
      return withinCap(Promise.race([broken, answer]), tab.capSeconds);
    }

    const tab: Tab<Module> = {
      page: new Proxy({} as Remote<Module>, {
        get:
          (_, method: string) =>
          (...args: unknown[]) =>
            call(method, args),
      }),
      devtools: await context.newCDPSession(page),
      capSeconds: defaultCapSeconds,
      close: () => context.close(),
    };
    return tab;
  }

  /** Does `work` in a fresh page, and closes it. */
  async withTab<Module, Result>(name: string, work: (tab: Tab<Module>) => Promise<Result>) {
    const tab = await this.open<Module>(name);
    return work(tab).finally(tab.close);
  }

  async close(): Promise<void> {
    await this.#browser.close();
    await this.#server.close();
  }

  async #ensureBuilt(name: string): Promise<string> {
    const { build, readable = false } = this.#options;
    const folder = readable ? `${name}-readable` : name;
    if (build && !this.#built.has(name)) await buildPage(name, folder, readable);
    this.#built.add(name);
    if (!existsSync(join(distRoot, folder, 'index.html'))) {
      throw new UsageError(`The page ${folder} is not built yet. Run once without --no-build.`);
    }
    return folder;
  }
}
