import type { Page } from 'playwright';
import { describe, expect, test } from 'vitest';
import { pack, savedLink } from './share-links.ts';
import { hydrated, open, phone, playgroundPaths } from './site.ts';

const editor = (page: Page) => page.getByLabel('Source', { exact: true });
const result = (page: Page) => page.locator('main .sveltedown').first();
const toggle = (page: Page, name: string) => page.getByRole('switch', { name, exact: true });
const textOf = (page: Page, selector: string) =>
  result(page).locator(selector).first().textContent();

describe.each(playgroundPaths)('%s', (path) => {
  test('each switch changes the result', async () => {
    const page = await open(path + pack({ text: '', on: [] }));
    await expect.poll(() => editor(page).inputValue()).toBe('');
    const effects = [
      ['GFM', '~~a~~', 'del'],
      ['Line breaks', 'a\nb', 'br'],
      ['Heading ids', '# Hi', 'h1#hi'],
      ['Text direction', 'a', 'p[dir="auto"]'],
      ['Emoji', ':tada:', ':text("🎉")'],
      ['Raw HTML', '<kbd>a</kbd>', 'kbd'],
      ['Shiki', '```js\nlet a\n```', 'pre span[style*="color"]'],
      ['Math', '$x^2$', '.katex'],
      ['Mermaid', '```mermaid\nflowchart LR\n  a --> b\n```', '.sveltedown-diagram svg'],
      ['Widgets', '```chart\na,b\nx,1\n```', '.sveltedown-chart svg[role="img"]'],
      ['Controls', '| a |\n| - |', '.sveltedown-table button'],
      ['Alerts', '> [!TIP]\n> a', '.markdown-alert'],
      ['CJK', '**重要：**请', 'strong'],
      ['Table of contents', '## Contents\n\n## One', 'li a[href="#one"]'],
    ];
    for (const [name, text, selector] of effects) {
      await editor(page).fill(text);
      expect(await result(page).locator(selector).count(), name).toBe(0);
      await toggle(page, name).check();
      await result(page).locator(selector).first().waitFor({ state: 'attached' });
    }
  });

  test('the Stream button replays the text', async () => {
    const page = await open(path, { reducedMotion: 'reduce' });
    await editor(page).fill(`${'Some words. '.repeat(60)}**The end**`);
    const caret = result(page).locator('.sveltedown-caret');
    await Promise.all([caret.waitFor(), page.getByRole('button', { name: 'Stream' }).click()]);
    await caret.waitFor({ state: 'detached' });
    expect(await textOf(page, 'strong')).toBe('The end');
  });

  test('a saved link opens with its text and switches', async () => {
    const page = await open(path + savedLink.fragment);
    await expect.poll(() => editor(page).inputValue()).toBe(savedLink.text);
    expect(await textOf(page, 'del')).toBe('three');
    expect(await toggle(page, 'Line breaks').isChecked()).toBe(true);
    expect(await toggle(page, 'Shiki').isChecked()).toBe(false);
  });

  test('shared text runs nothing, and loads remote images only when asked to', async () => {
    const image = 'https://images.invalid/a.svg';
    const text = [
      `![a](${image}) [b](javascript:alert(1))`,
      `<img src="//images.invalid/b" onerror="alert(1)"><script>alert(1)</script>`,
      `<picture><source srcset="${image}"><img alt=""></picture>`,
      `<p style="background: url(${image})">c</p>`,
      `$\\includegraphics{${image}}$`,
      `~~~mermaid\nflowchart LR\n  a@{ img: "${image}" }\n~~~`,
    ].join('\n\n');
    const page = await open(path + pack({ text, on: ['raw-html', 'math', 'mermaid'] }));
    await result(page).locator('.sveltedown-diagram-error').waitFor();
    expect(await result(page).locator('[src], [srcset], [href], [onerror], script').count()).toBe(
      0,
    );

    // From here on the test answers for that host.
    const body = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    await page.route('**/images.invalid/**', (route) =>
      route.fulfill({ body, contentType: 'image/svg+xml' }),
    );
    await page.getByRole('button', { name: 'Allow remote images' }).click();
    await result(page).locator(`img[src="${image}"]`).waitFor({ state: 'attached' });

    await page.evaluate((hash) => (location.hash = hash), pack({ text: `![d](${image})`, on: [] }));
    await page.getByRole('button', { name: 'Allow remote images' }).waitFor();
    expect(await result(page).locator('[src]').count()).toBe(0);
  });
});

describe('the markdown playground', () => {
  const [path] = playgroundPaths;

  test('its tabs show the HTML, both trees and the code for the switches', async () => {
    const page = await open(path + pack({ text: '*a*', on: ['breaks', 'alerts', 'emoji'] }));
    const expected = {
      HTML: '<p><em>a</em></p>',
      mdast: 'emphasis[1]',
      hast: 'element<em>[1]',
      Svelte: '<Markdown {content} gfm={false} breaks {remarkPlugins} {extensions} />',
    };
    for (const [name, text] of Object.entries(expected)) {
      await page.getByRole('tab', { name, exact: true }).click();
      await expect.poll(() => page.getByRole('tabpanel').textContent()).toContain(text);
    }
  });

  test('Share copies a link that brings the text back', async () => {
    const page = await open(path);
    await editor(page).fill('Mine 👋');
    await page.getByRole('button', { name: 'Share' }).click();
    await page.getByText('Link copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
    await page.reload();
    await hydrated(page);
    await expect.poll(() => textOf(page, 'p')).toBe('Mine 👋');
  });

  test.each([
    ['cut short', savedLink.fragment.slice(0, -9), 'damaged or was cut short'],
    ['too large', pack({ text: 'a'.repeat(30_000_000), on: [] }), 'more than 1 MB'],
  ])('a link that is %s gets a message', async (_, fragment, message) => {
    const page = await open(path + fragment);
    expect(await page.getByRole('alert').textContent()).toContain(message);
    expect(await textOf(page, 'h1')).toBe('A tour of sveltedown');
  });

  test('your text is kept while you look at a sample', async () => {
    const page = await open(path);
    await editor(page).fill('Mine');
    await page.getByLabel('Sample').selectOption('Hostile text');
    expect(await textOf(page, 'h1')).toBe('Hostile text');
    await page.getByLabel('Sample').selectOption('Your text');
    expect(await editor(page).inputValue()).toBe('Mine');
  });

  test('a file opens in UTF-8 or marked UTF-16, and any other encoding is named', async () => {
    const page = await open(path);
    const pick = (buffer: Buffer) =>
      page.setInputFiles('[type="file"]', { name: 'a.md', mimeType: 'text/markdown', buffer });
    const encoders = {
      plain: (text: string) => Buffer.from(text),
      marked: (text: string) => Buffer.from(`\uFEFF${text}`),
      little: (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
      big: (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    };
    for (const [name, encode] of Object.entries(encoders)) {
      await pick(encode(`# Grüße\r\n${name}`));
      await expect.poll(() => editor(page).inputValue()).toBe(`# Grüße\n${name}`);
    }

    const alert = () => page.getByRole('alert').textContent();
    await pick(Buffer.from('a\nGrüße', 'latin1'));
    await expect.poll(alert).toMatch(/a\.md was not opened.*not valid UTF-8 at line 2/);
    await pick(Buffer.from('# No mark', 'utf16le'));
    await expect.poll(alert).toContain('UTF-16 encoding without a byte-order mark');
    expect(await editor(page).inputValue()).toBe('# Grüße\nbig');
  });

  test('the divider moves by keyboard and by mouse', async () => {
    const page = await open(path);
    const width = async () => Math.round((await editor(page).boundingBox())!.width);
    await page.getByRole('separator').press('ArrowRight');
    expect(await width()).toBe(640);
    await page.mouse.move(640, 500);
    await page.mouse.down();
    await page.mouse.move(320, 500);
    await page.mouse.up();
    expect(await width()).toBe(320);
  });

  test('the divider moves by touch', async () => {
    const page = await open(path, phone);
    const top = async () => (await page.getByRole('separator').boundingBox())!.y;
    const y = await top();
    const device = await page.context().newCDPSession(page);
    for (const [type, offset] of [
      ['touchStart', 0],
      ['touchMove', 40],
      ['touchMove', 80],
    ] as const) {
      await device.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: [{ x: 180, y: y + offset }],
      });
    }
    await expect.poll(top).toBeCloseTo(y + 80, -1);
  });
});
