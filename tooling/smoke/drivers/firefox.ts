import puppeteer from 'puppeteer-core';
import { findProgram } from '../../find-program.ts';
import type { Driver } from './driver.ts';

const executablePath = findProgram(
  ['firefox-esr', 'firefox'],
  ['/Applications/Firefox.app/Contents/MacOS/firefox'],
);

// No updates and no requests in the background. The test's own server needs no name looked up.
const extraPrefsFirefox = {
  'app.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
};

export const firefox: Driver = {
  name: 'Firefox',
  missing: executablePath ? undefined : 'firefox-esr',
  async open() {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox,
      timeout: 120_000,
    });
    const page = await browser.newPage();
    return {
      goto: (url) => page.goto(url, { timeout: 120_000 }),
      evaluate: (expression) => page.evaluate(expression),
      close: () => browser.close(),
    };
  },
};
