import type { Page } from 'playwright';
import { describe, expect, test } from 'vitest';
import { editor, expectText, openFile, picker, press, result, toggle } from './playground.ts';
import { pack, savedLink, savedLinkWithAllOn } from './share-links.ts';
import { hydrated, open, phone, playgroundPaths } from './site.ts';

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
      ['Repair', '• a', 'li'],
      ['Think tag', '<think>\na\n</think>', 'blockquote'],
      ['Citations', 'a [1]', '.sveltedown-citation'],
      ['Mentions', '@a', 'mark'],
      ['Extra code button', '```js\nlet a\n```', ':text("Copy as one line")'],
      ['Striped code', '```js\na\nb\n```', '.line[style*="background"]'],
      ['Links in a new tab', '[a](https://a.invalid)', 'a[target="_blank"]'],
      ['[!RECIPE] alert', '> [!RECIPE]\n> a', '.markdown-alert-recipe'],
      ['Direction by script', 'Svelte שלום עולם', 'p[dir="rtl"]'],
      ['Table of contents', '## Contents\n\n## One', 'li a[href="#one"]'],
      ['Id prefix', '# Hi', 'h1#answer-hi'],
      ['Hide front matter', '---\na: b\n---\n\nc', 'p:only-child'],
      ['A plugin’s <style>', 'a', 'style'],
    ];
    for (const [name, text, selector] of effects) {
      await editor(page).fill(text);
      expect(await result(page).locator(selector).count(), name).toBe(0);
      await toggle(page, name).check();
      await result(page).locator(selector).first().waitFor({ state: 'attached' });
    }

    await toggle(page, 'Lazy math').check();
    expect(await toggle(page, 'Math').isChecked()).toBe(false);
    await editor(page).fill('$y$');
    await result(page).locator('.katex').waitFor();
  });

  test('a notice stays while its cause does, and no longer', async () => {
    const page = await open(path, { reducedMotion: 'reduce' });
    const notices = () => page.locator('main > p').allTextContents().then(String);
    const image = '![a](https://images.invalid/a.png)';
    for (const text of [image, `${image}\n\nMore`]) {
      await editor(page).fill(text);
      expect(await notices()).toContain('Remote images');
    }
    await editor(page).fill('- a\n'.repeat(200));
    expect(await notices()).toBe('');

    await toggle(page, 'Markup limit: 100').check();
    await expect.poll(notices).toContain('markup');
    await editor(page).press('b');
    await toggle(page, 'Shiki').uncheck();
    expect(await notices()).toContain('markup');
    await toggle(page, 'Markup limit: 100').uncheck();
    expect(await notices()).toBe('');
  });

  test('a form shows the values that it sends', async () => {
    const page = await open(path, { reducedMotion: 'reduce' });
    await editor(page).fill('```form\nfields:\n  - { name: city, label: City }\n```\n');
    await result(page).getByLabel('City').fill('Oslo');
    await result(page).getByRole('button', { name: 'Send' }).click();
    const notice = page.getByText('The form sent');
    expect(await notice.textContent()).toContain('"city": "Oslo"');
    await press(page, 'Dismiss');
    expect(await notice.count()).toBe(0);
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
    const page = await open(path + pack({ text: '*a* b', on: ['breaks', 'alerts', 'emoji'] }));
    const expected = {
      HTML: '<p><em>a</em> b</p>',
      Text: 'a b',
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

  test('the mdast tab shows a formula as its TeX', async () => {
    const page = await open(path + pack({ text: '$\\frac{a}{b}$', on: ['math'] }));
    await page.getByRole('tab', { name: 'mdast' }).click();
    const listing = () => page.getByRole('tabpanel').textContent();
    await expect.poll(listing).toContain('inlineMath "\\\\frac{a}{b}"');
    expect((await listing())!.length).toBeLessThan(400);
  });

  test('a link with every switch of the first release opens whole', async () => {
    const { fragment, text, on } = savedLinkWithAllOn;
    const page = await open(path + fragment);
    await expectText(page, text);
    await result(page).getByRole('link', { name: 'Tea 🍵' }).waitFor();
    expect(await textOf(page, 'h2')).toBe('title: Old');
    expect(await page.getByRole('switch', { checked: true }).count()).toBe(on.length);
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('front matter in a file is kept in the text, and not drawn', async () => {
    const page = await open(path);
    const matters = ['---\ntitle: A\n---', '\n---\r\ntitle: A\r\n...', '+++\ntitle = "A"\n+++'];
    for (const [index, matter] of matters.entries()) {
      await openFile(page, `${matter}\nBody ${index}`);
      await expect.poll(() => result(page).innerText()).toBe(`Body ${index}`);
      expect(await editor(page).inputValue()).toContain('title');
    }
    await openFile(page, '---\nA heading\n---');
    await result(page).getByRole('heading', { name: 'A heading' }).waitFor();
  });

  test('a selection copies formulas as TeX once that is on', async () => {
    const page = await open(path + pack({ text: 'So $x^2$.', on: ['math', 'copy-tex'] }));
    await expectText(page, 'So $x^2$.');
    const copy = async () => {
      await result(page).locator('p').selectText();
      await page.keyboard.press('ControlOrMeta+c');
      return page.evaluate(() => navigator.clipboard.readText());
    };
    await expect.poll(copy).toBe('So $x^2$.');
  });

  test('a switch that cannot be fetched says so while it is on', async () => {
    const page = await open(path, { expected: /Failed to (load|fetch)/ });
    await editor(page).fill('a');
    await page.route('**/_app/**', (route) => route.abort());
    await toggle(page, 'Emoji').check();
    expect(await page.getByRole('alert').textContent()).toContain('Emoji could not be loaded');
    await toggle(page, 'Emoji').uncheck();
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('a file opens in UTF-8 or marked UTF-16, and any other encoding is named', async () => {
    const page = await open(path);
    const pick = (buffer: Buffer) => openFile(page, buffer);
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

  test('every widget of the sample is drawn', async () => {
    const page = await open(path);
    await picker(page).selectOption('Data as widgets');
    await expect.poll(() => result(page).locator('.sveltedown-chart svg[role]').count()).toBe(3);
    expect(await result(page).locator('.sveltedown-widget-problem').count()).toBe(0);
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
