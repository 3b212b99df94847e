import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { download, useSite } from './site.js';

const open = useSite();
const eventually = (read) => expect.poll(read, { timeout: 50_000 });
const permissions = ['clipboard-read', 'clipboard-write'];
const clipboardOf = (page) => () => page.evaluate(() => navigator.clipboard.readText());
const focused = (page) => page.$eval(':focus', (it) => it.ariaLabel ?? it.textContent);
const table = '| City | Rain |\n| - | -: |\n| **Tromsø** | 1,031 |\n';
const otherOrigin = (origin) => origin.replace('127.0.0.1', 'localhost');

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

describe('a table', () => {
  test('is copied from the keyboard, and downloaded', async () => {
    const { page, problems } = await open({ content: table, buttons: {} }, { permissions });
    await press(page, 'Tab', 'Enter', 'Enter');
    await eventually(clipboardOf(page)).toBe(table);
    expect(await focused(page)).toBe('Copy table');
    await press(page, 'Enter', 'Tab', 'Tab', 'Enter');
    await eventually(clipboardOf(page)).toBe('City\tRain\nTromsø\t1,031\n');

    for (const keys of [['Escape'], ['Tab', 'Tab', 'Tab']]) {
      await press(page, 'Enter', ...keys);
      await page.getByText('CSV').waitFor({ state: 'detached' });
    }
    expect(await download(page, 'Download table', 'CSV')).toEqual({
      name: 'table.csv',
      text: '\uFEFFCity,Rain\r\nTromsø,"1,031"\r\n',
    });
    expect(problems).toEqual([]);
  });

  test('goes on streaming in full screen, and comes back with every row', async () => {
    const { page, set, problems } = await open({ content: table, streaming: true, buttons: {} });
    await press(page, 'Tab', 'Tab', 'Tab', 'Enter');
    await page.waitForSelector('dialog:modal table');
    let content = table;
    for (let row = 0; row < 80; row++) await set({ content: (content += `| a | ${row} |\n`) });
    expect(await page.locator('dialog tbody tr').count()).toBe(81);

    await press(page, 'Enter', 'Escape');
    expect(await page.locator('dialog:modal').count()).toBe(1);
    await press(page, 'Escape');
    await page.waitForSelector('dialog', { state: 'detached' });
    expect(await focused(page)).toBe('Enlarge table');
    expect(await page.locator('tbody tr').count()).toBe(81);
    expect((await download(page, 'Download table', 'Markdown')).text).toBe(content);

    await page.getByLabel('Enlarge table').click();
    await set({ content: 'Gone' });
    expect(await page.locator('dialog, table').count()).toBe(0);
    expect(problems).toEqual([]);
  });

  test('scrolls by itself on a phone, from the side where it starts', async () => {
    const content = `| שלום | ${'w'.repeat(80)} |\n| - | - |`;
    const viewport = { width: 360, height: 700 };
    const { page, css, frames } = await open({ content, dir: true, buttons: {} }, { viewport });
    await frames();
    const overflows = (selector) => page.$eval(selector, (it) => it.scrollWidth > it.clientWidth);
    expect(await Promise.all(['.scroller', 'html'].map(overflows))).toEqual([true, false]);
    expect(await css('.scroller', 'direction')).toBe('rtl');
  });
});

describe('an image', () => {
  test('loads lazily, and has a button in its corner that saves it as an image', async () => {
    const { page, problems } = await open({ content: 'See ![A](/photo.exe).', buttons: {} });
    const button = page.getByLabel('Download image');
    await button.waitFor();
    await press(page, 'Tab');
    const [outer, inner] = [await page.locator('img').boundingBox(), await button.boundingBox()];
    expect(inner.y - outer.y).toBeCloseTo(6, 0);
    expect(outer.x + outer.width - inner.x - inner.width).toBeCloseTo(6, 0);
    expect(await page.getAttribute('img', 'loading')).toBe('lazy');
    expect(await download(page, 'Download image')).toEqual({
      name: 'photo.svg',
      text: expect.stringContaining('teal'),
    });
    expect(await page.locator('p div').count()).toBe(0);
    expect(problems).toEqual([]);
  });

  test('says so when its origin does not let it be read', async () => {
    const { page, set, origin } = await open({ buttons: {} });
    await set({ content: `![A](${otherOrigin(origin)}/photo.exe)` });
    await page.getByLabel('Download image').click();
    await page.getByRole('main').getByText('Could not download').waitFor();
  });

  test('has no button in a link, or when it is small', async () => {
    const content = '[![A](/photo.exe)](/a) ![B](/badge.svg) ![C](/photo.exe)';
    const { page, frames } = await open({ content, buttons: {} });
    await page.waitForFunction(() => [...document.images].every((image) => image.complete));
    await frames();
    await eventually(() => page.getByRole('button').count()).toBe(1);
  });

  test('gives way to its text when it fails, until its address changes', async () => {
    const { page, set } = await open({ content: '![A cat](/missing)', buttons: {} });
    expect(await page.textContent('p > .sveltedown-image-fallback')).toBe(
      'Image not available: A cat',
    );
    await set({ content: '![A cat](/photo.exe)' });
    await page.getByLabel('Download image').waitFor();
    expect(await page.getAttribute('img', 'loading')).toBe('lazy');
  });

  test('is a placeholder while its address arrives', async () => {
    const { page, set, css, frames } = await open({
      content: '![A](/pho',
      streaming: true,
      buttons: {},
    });
    await frames();
    expect(await css('img.sveltedown-pending', 'width')).toBe('224px');
    expect(await page.getByRole('button').count()).toBe(0);
    await set({ content: '![A](/photo.exe)' });
    await page.getByLabel('Download image').waitFor();
    expect(await page.locator('.sveltedown-pending').count()).toBe(0);
  });
});

describe('a link', () => {
  const buttons = { confirmLinks: true };

  test('to another origin shows its address, and opens only when confirmed', async () => {
    const { page, set, origin, requests, problems } = await open({ buttons });
    const url = `${otherOrigin(origin)}/elsewhere`;
    await set({ content: `[My bank](${url})` });
    await press(page, 'Tab', 'Enter');
    expect(await page.textContent('dialog:modal p')).toBe(`${new URL(url).host} ${url}`);
    await press(page, 'Enter');
    await page.waitForSelector('dialog', { state: 'detached' });
    expect(await focused(page)).toBe('My bank');

    await page.click('main a', { button: 'middle' });
    expect(await page.getAttribute('dialog a', 'target')).toBe('_blank');
    await press(page, 'Escape');
    await page.waitForSelector('dialog', { state: 'detached' });
    expect(requests).not.toContain('/elsewhere');
    expect(problems).toEqual([]);

    await page.click('main a');
    await press(page, 'Tab', 'Enter');
    await page.waitForURL(url);
  });

  test.for(['own', 'known', 'unasked'])('opens at once: %s', async (kind) => {
    const { page, set, origin } = await open({});
    const to = kind === 'own' ? origin : otherOrigin(origin);
    const options = { own: buttons, known: { ...buttons, knownOrigins: [to] }, unasked: {} };
    await set({ content: `[A](${to}/elsewhere)`, buttons: options[kind] });
    await page.click('a');
    await page.waitForURL(`${to}/elsewhere`);
  });
});

describe('the Content Security Policy in the manual', async () => {
  const manual = new URL(
    '../../../../apps/docs/src/routes/docs/security/+page.md',
    import.meta.url,
  );
  const [, printed] = /## Content Security Policy[^]*?```\n([^`]+)```/.exec(
    await readFile(manual, 'utf8'),
  );
  const policy = printed.trim().replaceAll('\n', ' ');
  const violationsOf = (page) => page.evaluate(() => [...new Set(window.violations)]);
  const answer = [
    table,
    '$$\\sqrt{x} \\big( \\Big( \\bigg( \\Bigg( \\frac{a}{b}$$',
    '```json\n{ "a": 1 }\n```',
    '![A](/photo.exe) ![B](/missing) [A link](mailto:a@example.com) &amp; so',
  ].join('\n\n');
  const props = { content: answer, streaming: true, lively: true, buttons: { confirmLinks: true } };
  const diagram = '```mermaid\nflowchart LR\n  A --> B\n```\n';

  test.for([true, false])(
    'lets a page hydrate, stream and work, preloaded: %s',
    async (preload) => {
      const { page, set, css, frames, problems } = await open({ ...props, policy, preload });
      await page.waitForSelector('.line span[style*=color]');
      expect(await page.$eval('table', (it) => window.served.includes(it))).toBe(true);
      expect(await css('.sveltedown-caret', 'borderLeftWidth')).not.toBe('0px');
      await download(page, 'Download table', 'CSV');
      await download(page, 'Download image');
      await download(page, 'Download code');
      await page.getByLabel('Enlarge table').click();
      await press(page, 'Escape');
      await page.click('main a');
      await page.getByText('Cancel').click();

      await page.evaluate((content) => {
        window.chat.set({ content });
        return Promise.resolve().then(
          () => (window.faded = !!document.querySelector('.sveltedown-fade')),
        );
      }, `${answer} on`);
      expect(await page.evaluate(() => window.faded)).toBe(true);
      await set({ content: `${answer} on\n\n${answer}`, streaming: false });
      await page.evaluate(() => document.fonts.ready.then(() => {}));
      await frames();
      expect(await violationsOf(page)).toEqual([]);
      expect(problems).toEqual([]);
    },
  );

  test('lets a diagram be drawn and saved once it allows inline style sheets', async () => {
    const strict = await open({ content: diagram, policy });
    await strict.page.waitForSelector('.sveltedown-diagram svg');
    // Mermaid 13 writes no style sheet.
    const hasSheet = (await strict.page.locator('.sveltedown-diagram style').count()) > 0;
    const blocked = hasSheet ? ['style-src-elem inline'] : [];
    await eventually(() => violationsOf(strict.page)).toEqual(blocked);

    const loose = policy.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'");
    const { page } = await open({ content: diagram, policy: loose });
    await download(page, 'Download diagram', 'PNG');
    expect(await violationsOf(page)).toEqual([]);
  });

  describe('with Trusted Types', () => {
    const typed = `${policy}; require-trusted-types-for 'script'; trusted-types svelte-trusted-html`;
    const content = answer.replace('&amp;', '&#38;');

    test('holds for all but named character references', async () => {
      const { page, set, problems } = await open({ ...props, content, policy: typed });
      await page.waitForSelector('.line span[style*=color]');
      await page.click('main a');
      await page.waitForSelector('dialog');
      expect([await violationsOf(page), problems]).toEqual([[], []]);

      await set({ content: '**A** &copy; B', streaming: false });
      await eventually(() => violationsOf(page)).toEqual([
        'require-trusted-types-for trusted-types-sink',
      ]);
      expect(await page.textContent('main')).toContain('**A** &copy; B');
    });

    test('leaves a diagram as its source', async () => {
      const { page } = await open({ content: diagram, policy: typed });
      await page.waitForSelector('.sveltedown-diagram-error');
      expect(await page.textContent('pre')).toContain('A --> B');
    });
  });
});
