import { svelte } from '@sveltejs/vite-plugin-svelte';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium } from '../../tooling/chromium.ts';
import { renderOnServer } from '../sveltedown/test/render-on-server.ts';
import { drag, pointAt, reduceMotion } from './test/commands.ts';

const inBrowser = 'test/**/*.browser.test.ts';

export default defineConfig({
  plugins: [svelte({ configFile: false, compilerOptions: { hmr: false } })],
  test: {
    testTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['test/**/*.test.ts'], exclude: [inBrowser] },
      },
      {
        extends: true,
        optimizeDeps: {
          include: [
            '@observablehq/plot',
            '@streamparser/json',
            'axe-core',
            'd3-dsv',
            'd3-sankey',
            'd3-scale',
            'd3-shape',
            'yaml',
            ...['core', 'engine/javascript', 'langs', 'themes'].map((part) => `shiki/${part}`),
          ],
        },
        test: {
          name: 'browser',
          include: [inBrowser],
          // The files share one pointer and one focus.
          fileParallelism: false,
          browser: {
            enabled: true,
            headless: true,
            viewport: { width: 800, height: 700 },
            commands: { drag, pointAt, reduceMotion, renderOnServer },
            screenshotFailures: false,
            provider: playwright({ launchOptions: { executablePath: await findChromium() } }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
