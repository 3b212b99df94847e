import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allPaths, build, fileOf, manualPaths, open, read } from './site.ts';

test('every link leads to a page, and to a heading that is on it', async () => {
  const page = await open('/docs/api');
  const documents = await page.evaluate(
    (sources) =>
      sources.map((source) => {
        const parsed = new DOMParser().parseFromString(source, 'text/html');
        const all = (name: string) =>
          Array.from(parsed.querySelectorAll(`body [${name}]`), (node) => node.getAttribute(name)!);
        return { ids: all('id'), links: [...all('href'), ...all('src')] };
      }),
    allPaths.map((path) => read(fileOf(path))),
  );

  const site = 'http://site.invalid';
  const broken = documents.flatMap(({ links }, index) =>
    links.flatMap((link) => {
      const { origin, pathname, hash } = new URL(link, site + allPaths[index]);
      const ids = documents[allPaths.indexOf(pathname)]?.ids ?? [];
      const found =
        existsSync(join(build, fileOf(pathname))) &&
        (!hash || ids.includes(decodeURIComponent(hash.slice(1))));
      return origin !== site || found ? [] : `${allPaths[index]} → ${link}`;
    }),
  );
  expect(documents.every(({ links }) => links.length > 0)).toBe(true);
  expect(broken).toEqual([]);
});

test("the README's table lists every page of the manual, and no other", () => {
  const readme = readFileSync(join(import.meta.dirname, '../../../README.md'), 'utf8');
  const linked = Array.from(
    readme.matchAll(/apps\/docs\/src\/routes(\/docs\/[\w-]+)/g),
    (match) => match[1],
  );
  expect(new Set(linked)).toEqual(new Set(manualPaths));
});
