import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { editor, expectText, openFile, picker, press, reload, toggle } from './playground.ts';
import { pack, savedLink } from './share-links.ts';
import { hydrated, open, playgroundPaths } from './site.ts';

const [markdown, appendOnly] = playgroundPaths;
const still = { reducedMotion: 'reduce' } as const;

const ownTexts = (page: Page) =>
  picker(page).locator('[label="Your texts"] option').allTextContents();

async function follow(page: Page, name: string, path: string) {
  await page.getByRole('link', { name, exact: true }).click();
  await page.waitForURL(path);
}

async function expectAfterPicking(page: Page, label: string, text: string) {
  await picker(page).selectOption({ label });
  await expectText(page, text);
}

test('the text and the settings outlast a move, Back, a reload and a new tab', async () => {
  const page = await open(markdown, still);
  await editor(page).fill('Mine');
  await toggle(page, 'Emoji').check();
  await follow(page, '<AppendOnly>', appendOnly);
  await page.getByLabel('Chunk size').selectOption('4');
  await expectText(page, 'Mine');
  await editor(page).fill('Mine :tada:');

  await follow(page, 'Manual', '/docs/getting-started');
  await page.goBack();
  await expectText(page, 'Mine :tada:');
  await reload(page);
  await page.getByText('Mine 🎉').first().waitFor();
  expect(await page.getByLabel('Chunk size').inputValue()).toBe('4');

  const tab = await page.context().newPage();
  await tab.goto(markdown);
  await tab.getByText('Mine 🎉').waitFor();
});

test('a sample, an edit of it, a file and a link all leave the draft whole', async () => {
  const page = await open(markdown);
  await editor(page).fill('Mine');
  await picker(page).selectOption('Hostile text');
  await editor(page).fill('Mine');
  await editor(page).press('!');
  await editor(page).press('Backspace');
  await openFile(page, 'From a file');
  await expectText(page, 'From a file');
  await page.goto(markdown + pack({ text: 'From a link', on: [] }));
  await expectText(page, 'From a link');

  await reload(page);
  await expectText(page, 'From a link');
  expect(await ownTexts(page)).toEqual(['Mine', 'Mine (2)', 'a.md', 'From a link']);
  await expectAfterPicking(page, 'Mine', 'Mine');
  await expectAfterPicking(page, 'a.md', 'From a file');

  await press(page, 'Delete');
  expect(await ownTexts(page)).not.toContain('a.md');
  await press(page, 'Undo');
  await reload(page);
  await expectText(page, 'From a file');
});

test('text that is typed before the page comes alive is kept, beside the stored one', async () => {
  const page = await open(markdown);
  await editor(page).fill('Stored');
  const held = Promise.withResolvers();
  await page.route('**/_app/**/*.js', (route) => held.promise.then(() => route.continue()));
  await page.reload({ waitUntil: 'commit' });
  await editor(page).fill('Early');
  held.resolve(undefined);
  await expect.poll(() => ownTexts(page)).toEqual(['Early', 'Stored']);
  await expectText(page, 'Early');
});

test('a tab does not overwrite the text that another one shows', async () => {
  const page = await open(markdown);
  await editor(page).fill('First');
  const tab = await page.context().newPage();
  await tab.goto(markdown);
  await expectText(tab, 'First');
  await editor(tab).fill('Second');
  await expect.poll(() => ownTexts(page)).toEqual(['First', 'Second']);

  await Promise.all([reload(page), reload(tab)]);
  await expectText(page, 'First');
  await expectText(tab, 'Second');
});

test('an edit of a link outlasts a reload and Back', async () => {
  const page = await open(markdown + savedLink.fragment, still);
  await expectText(page, savedLink.text);
  await follow(page, '<AppendOnly>', appendOnly);
  await toggle(page, 'caret').waitFor();
  await editor(page).fill('Edited');
  await page.goBack();
  await page.waitForURL(markdown);
  await expectText(page, 'Edited');

  await page.goto(markdown + savedLink.fragment);
  await expectText(page, savedLink.text);
  await editor(page).fill('Edited again');
  await page.waitForURL(markdown);
  await reload(page);
  await expectText(page, 'Edited again');
});

test('Back works after the same link was loaded twice, and between two links', async () => {
  const page = await open(markdown + savedLink.fragment);
  await expectText(page, savedLink.text);
  await page.goto(markdown + savedLink.fragment);
  await follow(page, 'Manual', '/docs/getting-started');
  await page.getByRole('heading', { name: 'Getting started' }).waitFor();
  await page.goBack();
  await expectText(page, savedLink.text);
  expect(await ownTexts(page)).toHaveLength(1);

  await page.goto(markdown + pack({ text: 'Another', on: [] }));
  await expectText(page, 'Another');
  await page.goBack();
  await expectText(page, savedLink.text);
});

test('a link carries the playback settings', async () => {
  const page = await open(appendOnly, still);
  await editor(page).fill('Mine');
  await page.getByLabel('Speed').selectOption('100');
  await toggle(page, 'fade').check();
  await press(page, 'Share');
  await page.getByText('Link copied').waitFor();

  const other = await open(appendOnly + new URL(page.url()).hash, still);
  await expectText(other, 'Mine');
  expect(await other.getByLabel('Speed').inputValue()).toBe('100');
  expect(await toggle(other, 'fade').isChecked()).toBe(true);
});

test('with storage blocked, the text lasts through moves, and leaving asks first', async () => {
  const page = await open('/');
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const area of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, area, { get });
  });
  await page.goto(markdown);
  await hydrated(page);
  await editor(page).click();
  await editor(page).fill('Mine');
  expect(await page.getByRole('alert').textContent()).toMatch(/full or blocked:\s+“Mine”/);
  await follow(page, 'Manual', '/docs/getting-started');

  const asked = new Promise((resolve) =>
    page.once('dialog', (dialog) => dialog.dismiss().then(() => resolve(dialog.type()))),
  );
  await page.evaluate(() => location.reload());
  expect(await asked).toBe('beforeunload');
  await page.goBack();
  await expectText(page, 'Mine');
});

test('with storage full, deleting a text makes room for the one that waits', async () => {
  const page = await open(markdown);
  await editor(page).fill('Old '.repeat(500).trim());
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`filler${key}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await picker(page).selectOption('A blank page');
  await editor(page).fill('New');
  expect(await page.getByRole('alert').textContent()).toContain('“New”');

  await picker(page).selectOption({ index: 0 });
  await press(page, 'Delete');
  expect(await page.getByRole('alert').count()).toBe(0);
  await reload(page);
  await expectText(page, 'New');
});

test('damaged storage is passed over', async () => {
  const page = await open('/');
  await page.evaluate(() => {
    localStorage['playground:settings'] = '{"chosen":7,"on":[3,"gone"],"playback":{"speed":-1}}';
    localStorage['playground:draft:1'] = '{"text":';
    localStorage['playground:draft:2'] = '{"text":"Whole"}';
  });
  await page.goto(markdown);
  await expect.poll(() => ownTexts(page)).toEqual(['Whole']);
  await page.getByRole('heading', { name: 'A tour of sveltedown' }).waitFor();
});

test('a question in the chat outlasts a move and a reload', async () => {
  const page = await open('/playground/chat');
  await page.getByLabel('Question').fill('Half a quest');
  await follow(page, '<Markdown>', markdown);
  await page.goBack();
  await page.getByLabel('Question').waitFor();
  await reload(page);
  await expect.poll(() => page.getByLabel('Question').inputValue()).toBe('Half a quest');
});
