import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  allPaths,
  build,
  fileOf,
  manualPaths,
  open,
  phone,
  playgroundPaths,
  read,
  scrollsSideways,
  violations,
} from './site.ts';

const still = { reducedMotion: 'reduce' } as const;

test.each(allPaths)('%s logs nothing, passes axe and fits a phone', async (path) => {
  const page = await open(path, still);
  expect(await violations(page)).toEqual([]);
  await page.setViewportSize(phone.viewport);
  await expect.poll(() => scrollsSideways(page)).toBe(false);
});

test.each(['/', ...playgroundPaths, '/docs/getting-started', '/docs/api'])(
  '%s passes axe in the dark on a phone',
  async (path) => {
    const page = await open(path, { ...still, ...phone, colorScheme: 'dark' });
    expect(await violations(page)).toEqual([]);
  },
);

test('every page has a social card of its own', () => {
  const cards = allPaths.map((path) => {
    const url = /property="og:image" content="([^"]+)"/.exec(read(fileOf(path)))![1];
    return readFileSync(join(build, new URL(url, 'http://site.invalid').pathname));
  });
  for (const png of cards)
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1200, 630]);
  expect(new Set(cards.map((png) => png.toString('base64'))).size).toBe(allPaths.length);
});

test('llms.txt leads to every page as markdown, with examples and tables written out', () => {
  for (const path of manualPaths) {
    expect(read('llms.txt')).toContain(`${path}.md)`);
    expect(read('llms-full.txt')).toContain(read(`${path}.md`));
  }
  expect(read('llms-full.txt')).not.toMatch(/^<(Example|ApiTable|BlogFile|ChatFile) /m);
  expect(read('docs/streaming.md')).toContain("import { Chat } from '@ai-sdk/svelte';");
  expect(read('llms-full.txt')).not.toContain('mock-server');
  expect(read('docs/chat.md')).toContain('export class Conversation');
  expect(read('docs/api.md')).toContain('- `breaks: boolean`. Show each newline');
});
