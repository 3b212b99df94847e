import data from '@mdn/browser-compat-data' with { type: 'json' };
import type { Identifier } from '@mdn/browser-compat-data';
import { chromium } from 'playwright';
import { findChromium } from '../../chromium.ts';
import type { Driver } from './driver.ts';

/** As the manual states them. */
const oldest = { chrome: 111, firefox: 121, safari: 16.4 };

function isEverywhere({ __compat }: Identifier): boolean {
  return Object.entries(oldest).every(([browser, version]) =>
    [__compat?.support[browser as keyof typeof oldest] ?? []].flat().some((support) => {
      const isPlain = !support.prefix && !support.alternative_name && !support.flags;
      const since = parseFloat(String(support.version_added).replace('≤', ''));
      return isPlain && since <= version;
    }),
  );
}

/** Globals and their members that one of the oldest browsers lacks, as `[owner, name]`. */
function newerApis(): string[][] {
  return Object.entries({ ...data.api, ...data.javascript.builtins }).flatMap(
    ([owner, feature]) => {
      const members = Object.entries(feature as Identifier)
        .filter(([name, member]) => name !== '__compat' && !isEverywhere(member as Identifier))
        .map(([name]) => [owner, name.replace(/_static$/, '')]);
      return isEverywhere(feature as Identifier) ? members : [...members, ['Window', owner]];
    },
  );
}

function remove(apis: string[][]): void {
  const globals = window as unknown as Record<string, { prototype?: object } | undefined>;
  for (const [owner, name] of apis) {
    const holders = owner === 'Window' ? [window] : [globals[owner], globals[owner]?.prototype];
    for (const holder of holders) if (holder) Reflect.deleteProperty(holder, name);
  }
}

/** Old browsers cannot be had, so Chromium stands in, less each API that MDN says they lack. */
export const oldestApis: Driver = {
  name: 'Chromium with only the APIs of the oldest browsers',
  async open() {
    const browser = await chromium.launch({ executablePath: await findChromium() });
    const page = await browser.newPage();
    await page.addInitScript(remove, newerApis());
    return {
      goto: (url) => page.goto(url, { timeout: 120_000 }),
      evaluate: (expression) => page.evaluate(expression),
      close: () => browser.close(),
    };
  },
};
