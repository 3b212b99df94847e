import { findProgram } from './find-program.ts';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const headlessShell = 'chromium-headless-shell';

const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];

/** Finds a browser for tests. The headless shell has no window to build, so its pages open faster. */
export async function findChromium(): Promise<string> {
  return process.env.CHROMIUM_PATH || findProgram([headlessShell]) || findFullChromium();
}

/** Prefers the browser that readers have. A third party's build from npm is the last resort. */
export async function findFullChromium(): Promise<string> {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;

  const installed = findProgram(commands, usualPlaces) ?? findProgram([headlessShell]);
  if (installed) return installed;

  if (process.platform === 'linux' && process.arch === 'x64') {
    const { default: packaged } = await import('@sparticuz/chromium');
    return packaged.executablePath();
  }
  throw new Error('No Chromium or Chrome was found. Install one, or set CHROMIUM_PATH.');
}
