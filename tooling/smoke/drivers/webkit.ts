import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { vi } from 'vitest';
import { findProgram } from '../../find-program.ts';
import { freePort } from '../../serve.ts';
import type { Driver } from './driver.ts';

const isInstalled = findProgram(['WebKitWebDriver']) && findProgram(['xvfb-run']);

/** WebKitGTK, which has Safari's engine. It has no headless mode, so it gets a display of its own. */
export const webkit: Driver = {
  name: 'WebKit',
  missing: isInstalled ? undefined : 'webkit2gtk-driver, xvfb and xauth',
  async open() {
    const port = await freePort();
    const command = ['--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
    // In a process group of its own, so that the display and the browser end with it.
    const driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore' });
    const exit = once(driver, 'exit');

    async function close() {
      if (driver.exitCode === null) process.kill(-driver.pid!);
      await exit;
    }

    async function send(path: string, body?: object) {
      const request = body && { method: 'POST', body: JSON.stringify(body) };
      const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
      const { value } = await response.json();
      if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
      return value;
    }

    try {
      await vi.waitFor(() => send('/status'), { timeout: 60_000, interval: 200 });
      const { sessionId } = await send('/session', { capabilities: {} });
      return {
        goto: (url) => send(`/session/${sessionId}/url`, { url }),
        evaluate: (expression) =>
          send(`/session/${sessionId}/execute/sync`, { script: `return ${expression}`, args: [] }),
        close,
      };
    } catch (error) {
      await close();
      throw error;
    }
  },
};
