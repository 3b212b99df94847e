import { svelte } from '@sveltejs/vite-plugin-svelte';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium } from '../../tooling/chromium.ts';
import { renderOnServer } from './test/render-on-server.ts';

export default defineConfig({
  plugins: [svelte({ configFile: false, compilerOptions: { hmr: false } })],
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          // Files share their imports, and the chat app's build.
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: ['test/**/*.browser.test.ts', 'test/micromark/**', 'test/jsdom/**'],
        },
      },
      {
        extends: true,
        resolve: { conditions: ['browser'] },
        test: { name: 'jsdom', environment: 'jsdom', include: ['test/jsdom/*.test.ts'] },
      },
      // These count the code that runs, so they must be the first to import it.
      { extends: true, test: { name: 'work', include: ['test/micromark/*.test.ts'] } },
      {
        extends: true,
        optimizeDeps: {
          include: [
            'shiki/core',
            'shiki/engine/javascript',
            'shiki/langs',
            'shiki/themes',
            '@shikijs/rehype',
            '@shikijs/transformers',
            'axe-core',
            'katex/contrib/mhchem',
            'mermaid',
            'rehype-pretty-code',
          ],
        },
        test: {
          name: 'browser',
          include: ['test/**/*.browser.test.ts'],
          browser: {
            enabled: true,
            headless: true,
            commands: { renderOnServer },
            screenshotFailures: false,
            provider: playwright({ launchOptions: { executablePath: await findChromium() } }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
