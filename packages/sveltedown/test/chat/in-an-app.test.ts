import { describe, expect, test } from 'vitest';
import { download, useSite } from './site.js';

const open = useSite();
const eventually = (read) => expect.poll(read, { timeout: 50_000 });
const fence = (lang, code) => `\`\`\`${lang}\n${code}\n\`\`\`\n`;
const paragraphs = (count) => 'Some words.\n\n'.repeat(count);
const setClass = (page, selector, name) =>
  page.$eval(selector, (element, name) => (element.className = name), name);

describe('code()', () => {
  const code = '\n{\n  "a": "<b>",\n\n  "c": 1\n}';

  test.for([true, false])('hydrates in place, preloaded: %s', async (preload) => {
    const content = fence('json', code);
    const { page, problems, requests } = await open({ content, preload });
    const html = await (await fetch(page.url())).text();
    expect(html.includes('color:light-dark(')).toBe(preload);

    await page.waitForSelector('.line span[style*=color]');
    expect(await page.textContent('pre')).toBe(code);
    expect(await page.evaluate(() => window.served.every((node) => node.isConnected))).toBe(true);
    expect(requests.some((path) => path.includes('github-light'))).toBe(!preload);
    expect(problems).toEqual([]);
  });

  test('takes its background from a preloaded theme', async () => {
    const { css } = await open({ content: fence('json', code), preload: true });
    expect(await css('.sveltedown-code', 'backgroundColor')).toBe('rgb(46, 52, 64)');
  });

  test('loads neither Shiki nor Mermaid for an answer without code', async () => {
    const { requests, frames } = await open({ content: 'Hello' });
    await frames();
    expect(requests.filter((path) => /langs|themes|mermaid/.test(path))).toEqual([]);
  });

  test('copies from the keyboard, and downloads', async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const { page } = await open({ content: fence('python lineNumbers', code) }, { permissions });
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await eventually(clipboard).toBe(code);
    expect(await download(page, 'Download code')).toEqual({ name: 'code.py', text: `${code}\n` });
  });

  test('copies where the clipboard API is missing', async () => {
    const permissions = ['clipboard-read'];
    const { page } = await open({ content: fence('', 'plain') }, { permissions });
    await page.evaluate(() => (navigator.clipboard.writeText = undefined));
    await page.getByLabel('Copy code').click();
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe('plain');
  });

  test('a selection holds the code without line numbers or doubled newlines', async () => {
    const { page } = await open({ content: fence('text lineNumbers', 'a\n\n  b\nc') });
    const selected = await page.$eval('pre', (pre) => {
      getSelection().selectAllChildren(pre);
      return String(getSelection());
    });
    expect(selected).toBe('a\n\n  b\nc');
  });
});

describe('mermaid()', () => {
  const flow = 'flowchart LR\n  A[Start] --> B[End]';
  const drawn = '.sveltedown-diagram svg';
  const settled = `${drawn}, .sveltedown-diagram-error`;
  // Labels are HTML up to Mermaid 12, and SVG text from 13.
  const label = `${drawn} .node :is(.nodeLabel, text)`;
  const strays = (page) => page.locator('body > :not(#app)').count();

  test('shows the source until the fence closes, then draws once', async () => {
    const content = `\`\`\`mermaid\n${flow}`;
    const { page, set, frames, problems } = await open({ content, streaming: true });
    expect(await page.textContent('pre')).toBe(flow);
    await set({ content: fence('mermaid', flow) });
    const svg = await page.waitForSelector(drawn);
    expect(await page.locator(label).allTextContents()).toEqual(['Start', 'End']);

    await set({ content: `${fence('mermaid', flow)}\nMore`, streaming: false });
    await frames();
    expect(await svg.evaluate((node) => node.isConnected)).toBe(true);
    expect(await page.locator('body > *').count()).toBe(1);
    expect(problems).toEqual([]);
  });

  test('shows the source and the cause of an error, and recovers', async () => {
    const diagram = { labels: { error: 'Kaputt' } };
    const { page, set } = await open({
      content: fence('mermaid', 'flowchart LR\n A -->'),
      diagram,
    });
    expect(await page.textContent('.sveltedown-diagram-error')).toMatch(
      /Kaputt\s*(Parse error on|Error at) line/,
    );
    expect(await page.textContent('pre')).toBe('flowchart LR\n A -->');
    expect(await page.locator('body > *').count()).toBe(1);
    await set({ content: fence('mermaid', flow) });
    await page.waitForSelector(drawn);
    expect(await page.locator('.sveltedown-diagram-error').count()).toBe(0);
  });

  test('names the limit that a long source passes', async () => {
    const diagram = { config: { maxTextSize: 10 } };
    const { page } = await open({ content: fence('mermaid', flow), diagram });
    expect(await page.textContent('samp')).toMatch(/maxTextSize \(10\)|limit of 10\b.*maxTextSize/);
  });

  test('follows the system and the nearest ancestor', async () => {
    const { page } = await open({ content: fence('mermaid', flow) });
    await page.waitForSelector(label);
    const color = () =>
      page.evaluate((label) => {
        const { color, fill } = getComputedStyle(document.querySelector(label));
        return color + fill;
      }, label);
    const light = await color();

    await setClass(page, 'html', 'dark');
    await eventually(color).not.toBe(light);
    await setClass(page, 'body', 'light');
    await eventually(color).toBe(light);
    await setClass(page, 'html', '');
    await setClass(page, 'body', '');
    await page.addStyleTag({ content: ':root { color-scheme: light dark }' });
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(color).not.toBe(light);
  });

  test('switches to the source, downloads, and enlarges', async () => {
    const { page } = await open({ content: fence('mermaid', flow) });
    const file = await download(page, 'Download diagram', 'SVG');
    const root = await page.evaluate(
      (text) => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement.outerHTML,
      file.text,
    );
    expect(root).toMatch(/^<svg[^]*Start/);
    expect(root).not.toContain('parsererror');

    await page.getByLabel('Enlarge diagram').click();
    const width = async () => (await page.locator('dialog .sheet').boundingBox()).width;
    const fitted = await width();
    await page.getByLabel('Zoom in').click();
    expect(await width()).toBeCloseTo(fitted * 1.5, 0);
    await page.keyboard.press('Escape');
    await page.waitForSelector('dialog', { state: 'detached' });
    expect(await page.getAttribute(':focus', 'aria-label')).toBe('Enlarge diagram');

    await page.getByLabel('Show source').click();
    expect(await page.textContent('pre')).toBe(flow);
  });

  test('downloads the source, and a PNG with its labels', async () => {
    const { page } = await open({ content: fence('mermaid', flow) });
    const source = await download(page, 'Download diagram', 'MMD');
    expect(source).toEqual({ name: 'diagram.mmd', text: `${flow}\n` });

    await page.evaluate(() => {
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => createObjectURL((window.saved = blob));
    });
    const { name, text } = await download(page, 'Download diagram', 'PNG');
    expect([name, text.slice(1, 4)]).toEqual(['diagram.png', 'PNG']);
    const { scale, darkInLabel } = await page.$eval(drawn, async (svg) => {
      const image = await createImageBitmap(window.saved);
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const whole = svg.getBoundingClientRect();
      const { x, y, width, height } = svg
        .querySelector('.node :is(.nodeLabel, text)')
        .getBoundingClientRect();
      const area = [x - whole.x, y - whole.y, width, height].map((length) => length * 2);
      const darkInLabel = context.getImageData(...area).data.some((channel) => channel < 100);
      return { scale: image.width / whole.width, darkInLabel };
    });
    expect(scale).toBeCloseTo(2, 1);
    expect(darkInLabel).toBe(true);
  });

  test('draws each common kind of diagram', async () => {
    const sources = [
      'sequenceDiagram\n A->>B: Get the details of URL(s)',
      'classDiagram\n class A {\n +url() List~int~\n +properties\n }',
      'stateDiagram-v2\n [*] --> details',
      'erDiagram\n USER ||--o{ DETAILS : has',
      'pie\n "a" : 1\n "b" : 2',
      'gantt\n dateFormat YYYY-MM-DD\n Task :2024-01-01, 3d',
      'mindmap\n root\n  details',
      'gitGraph\n commit',
      'flowchart TD\n A@{ shape: cyl, label: "img" } --> B["$$x^2$$"]\n style A fill:#f9f;',
      'architecture-beta\n service db(database)[Data]',
    ];
    const content = sources.map((it) => fence('mermaid', it)).join('\n');
    const { page } = await open({ content }, { viewport: { width: 800, height: 5000 } });
    await eventually(() => page.locator('.sveltedown-diagram, samp').count()).toBe(sources.length);
    expect(await page.locator('samp').allTextContents()).toEqual([]);
    // A kind that cannot find its element on the stage comes out empty, with no error.
    const widths = await page.$$eval('.sveltedown-diagram > * > svg', (all) =>
      all.map((svg) => svg.getBBox().width),
    );
    expect(widths.filter((width) => width > 20)).toHaveLength(sources.length);
  }, 120_000);

  test('keeps the styles of nodes, labels and edges', async () => {
    const source = `${flow}\n style A fill:#ff99ff\n classDef c stroke:#00aa00\n class B c\n linkStyle 0 stroke:#ff0000`;
    const { page, css } = await open({ content: fence('mermaid', source) });
    await page.waitForSelector(drawn);
    expect(await css('.node:first-child > rect', 'fill')).toBe('rgb(255, 153, 255)');
    expect(await css('.node:last-child > rect', 'stroke')).toBe('rgb(0, 170, 0)');
    expect(await css('.edgePaths path', 'stroke')).toBe('rgb(255, 0, 0)');
  });

  test('measures labels in a web font that the page has yet to load', async () => {
    const diagram = {
      config: { fontFamily: 'KaTeX_Typewriter, serif', flowchart: { wrappingWidth: 2000 } },
    };
    const content = fence('mermaid', `flowchart LR\n A[${'i'.repeat(60)}]`);
    const { page } = await open({ content, diagram });
    await page.waitForSelector(label);
    const { text, box } = await page.$eval(label, async (label) => {
      await document.fonts.load('1em KaTeX_Typewriter');
      const range = new Range();
      range.selectNodeContents(label);
      const box = label.closest('.node').querySelector('rect').getBoundingClientRect().width;
      return { text: range.getBoundingClientRect().width, box };
    });
    expect(text).toBeGreaterThan(400);
    expect(box).toBeGreaterThan(text);
  });

  test('content cannot load a URL, link, run script or restyle the page', async () => {
    const { page, set, origin, requests, css, frames } = await open({
      diagram: { config: { securityLevel: 'loose' } },
    });
    const url = `${origin}/leak`;
    const styled = (style) => `flowchart LR\n A["<span style='background:${style}'>x</span>"]`;
    const sources = [
      `flowchart LR\n A["<img src='${url}' onerror='window.ran=1'><video poster='${url}'>"]`,
      `flowchart LR\n A["<table background='${url}'><td>x</table><style>main{opacity:0}</style>"]`,
      `flowchart LR\n A["<svg><image href='${url}'/><use href='${url}#a'/></svg>"]`,
      `flowchart LR\n A@{ img: "${url}" }`,
      `flowchart LR\n A@{ "\\x69mg": "${url}" }`,
      `sequenceDiagram\n participant A\n properties A: {"icon": "${url}"}`,
      `stateDiagram-v2\n classDef c background:url(/leak),mask-image:url(/leak)\n A:::c`,
      `stateDiagram-v2\n classDef c mask-image:u\\72l(/leak)\n A:::c`,
      styled('url(/leak)'),
      styled('&#117;rl(/leak)'),
      styled('#117;rl(/leak)'),
      styled('ur%%{wrap}%%l(/leak)'),
      // Mermaid's own spellings of `&#108;` and `&lpar;`.
      `graph TD\nA["<div style='background:ur\ufb02°°108¶ß(${url})'>a</div>"]`,
      styled('url\ufb02°lpar¶ß/leak)'),
      styled('u\\72l(/leak)!important'),
      styled('var(--a);--a:u\\72l(/leak)'),
      `flowchart LR\n A["<svg><rect width='9' height='9' mask='url(/leak)' fill='url(/leak#a)'/></svg>"]`,
      `classDiagram\n class A\n note for A "<p style='background:url(/leak)'>x</p>"`,
      `mindmap\n a["<p style='list-style:url(/leak);display:list-item'>x</p>"]`,
      // A label with a formula is measured apart from its diagram.
      `sequenceDiagram\n A->>B: $$x$$ <b style='background:url(/leak)'>x</b>`,
      `sequenceDiagram\n participant A as $$x$$ <img src='/leak' onerror='window.ran=1'>`,
      `kanban\n a\n  b[c]@{ img: "${url}" }`,
      `stateDiagram-v2\n classDef c x:y}main{opacity:0.5}@font-face{font-family:f,src:url(/leak)\n A:::c`,
      styled('image-set(&quot;/leak&quot; 1x)'),
      `%%{init: {"securityLevel": "loose", "themeCSS": "* { opacity: 0.5 }"}}%%\n${flow}\n click A "${url}"`,
      `---\nconfig:\n  themeCSS: "* { opacity: 0.5 }"\n  dompurifyConfig: { ADD_TAGS: [img] }\n---\n${flow}`,
    ];
    for (const source of sources) {
      await set({ content: '' });
      await set({ content: fence('mermaid', source) });
      await page.waitForSelector(settled);
      await frames();
      expect(requests, source).not.toContain('/leak');
      expect(await page.locator('main :is(img, image, video, [*|href])').count(), source).toBe(0);
      expect(await page.innerHTML('main'), source).not.toContain('*{opacity:0.5');
      expect(await css('main', 'opacity'), source).toBe('1');
    }
    // A request made after all the others shows that they would have arrived.
    await set({ content: '![](/last)' });
    await eventually(() => requests).toContain('/last');
    expect(requests).not.toContain('/leak');
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    expect(await strays(page)).toBe(0);
    const shadowed = () =>
      [document, document.body].filter((it) => Object.hasOwn(it, 'querySelector'));
    expect(await page.evaluate(shadowed)).toEqual([]);
  }, 120_000);
});

describe('the theme', () => {
  test('is dark by color-scheme or by the nearest ancestor, and code with it', async () => {
    const content = `[a](/a)\n\n${fence('json', '1')}`;
    const { page, css } = await open({ content }, { colorScheme: 'dark' });
    await page.waitForSelector('.line span[style*=color]');
    const colors = () =>
      Promise.all([
        css('a', 'color'),
        css('.line span', 'color'),
        css('.sveltedown-code', 'backgroundColor'),
      ]);
    // A page that has not opted in stays white, whatever the system prefers.
    const light = await colors();

    await page.addStyleTag({ content: '.both { color-scheme: light dark }' });
    await setClass(page, 'html', 'both');
    const dark = await colors();
    dark.forEach((color, index) => expect(color).not.toBe(light[index]));

    await page.$eval('body', (body) => (body.dataset.theme = 'light'));
    expect(await colors()).toEqual(light);
    await setClass(page, 'main', 'dark');
    expect(await colors()).toEqual(dark);
  });

  test('reads its variables from any ancestor', async () => {
    const { page, css } = await open({ content: '[a](/a)' });
    await page.addStyleTag({ content: ':root { --sveltedown-accent: rgb(1, 2, 3) }' });
    expect(await css('a', 'color')).toBe('rgb(1, 2, 3)');
  });

  test('scrolls wide tables and code, and never the page', async () => {
    const word = 'w'.repeat(80);
    const content = `| ${word} | b |\n| - | -: |\n| a | b |\n\n${fence('', word)}\n${word} \`${word}\``;
    const { page, css, frames } = await open(
      { content },
      { viewport: { width: 360, height: 700 } },
    );
    await frames();
    const overflows = (selector) => page.$eval(selector, (it) => it.scrollWidth > it.clientWidth);
    expect(await Promise.all(['table', 'pre', 'html'].map(overflows))).toEqual([true, true, false]);
    expect(await css('td[align]', 'textAlign')).toContain('right');
  });

  test('puts bullets and bars on the side where the text starts', async () => {
    const content = '1. שלום\n\n2. hello\n\n> שלום\n\n* > - שלום\n\nText\n\n> hello\n>\n> שלום';
    const { css } = await open({ content, dir: true });
    expect(await css('ol > li', 'direction')).toBe('rtl');
    expect(await css('ol > li + li', 'direction')).toBe('ltr');
    expect(await css('ol + blockquote', 'borderRightWidth')).toBe('3px');
    expect(await css('p + blockquote', 'borderLeftWidth')).toBe('3px');
  });

  test('skips a message that is far off, and moves nothing by doing so', async () => {
    const content = `## A\n\n- b\n\n  c\n\n${fence('', 'd')}\n| e |\n| - |\n\n> f\n\n1. g\n\n   h`;
    const { page, frames } = await open({ content });
    const boxes = () => page.$$eval('main, main *', (all) => all.map((it) => it.offsetHeight));
    await frames();
    const skippable = await boxes();
    const style = await page.addStyleTag({
      content: '* { --sveltedown-content-visibility: visible }',
    });
    expect(await boxes()).toEqual(skippable);

    await style.evaluate((node) => node.remove());
    await page.addStyleTag({ content: 'main { margin-top: 9000px }' });
    const isDrawn = () =>
      page.$eval('h2', (it) => it.checkVisibility({ contentVisibilityAuto: true }));
    await eventually(isDrawn).toBe(false);
  });
});

describe.for(['box', 'page'])('stickToBottom on a %s', (follow) => {
  const scroller = follow === 'box' ? 'main' : 'html';
  const gapOf = (page) => () =>
    page.$eval(scroller, (it) => Math.round(it.scrollHeight - it.clientHeight - it.scrollTop));

  test('follows a response, lets the reader go, and resumes at the bottom', async () => {
    const { page, answers, frames } = await open({ follow });
    const gap = gapOf(page);
    await page.evaluate(() => void window.chat.ask('/answer'));
    await eventually(() => answers.length).toBe(1);
    let sent = 0;
    async function send() {
      answers[0].write(`${paragraphs(30)}${fence('js', 'a;\n'.repeat(80))}\nEnd ${++sent}.\n\n`);
      await page.getByText(`End ${sent}.`).waitFor({ state: 'attached' });
      await frames();
    }

    await send();
    await send();
    await eventually(gap).toBe(0);

    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, -20);
    await eventually(gap).toBe(20);
    const top = () => page.$eval(scroller, (it) => it.scrollTop);
    const place = await top();
    await send();
    expect(await top()).toBe(place);

    await eventually(async () => (await page.mouse.wheel(0, 9000), gap())).toBe(0);
    await send();
    await eventually(gap).toBe(0);
  });

  test('keeps following when content shrinks, or grows with no change to the DOM', async () => {
    const { page, set, frames } = await open({ follow, content: paragraphs(90) });
    await set({ content: paragraphs(40) });
    await frames();
    await page.addStyleTag({ content: 'p { height: 90px }' });
    await eventually(gapOf(page)).toBe(0);
  });

  test('lets go when a script scrolls up, and when it is detached', async () => {
    const { page, set, frames } = await open({ follow, content: paragraphs(60) });
    await frames();
    await page.$eval(scroller, (it) => (it.scrollTop = 50));
    await set({ content: paragraphs(90) });
    await frames();
    expect(await page.$eval(scroller, (it) => it.scrollTop)).toBe(50);
    await set({ follow: 'none' });
    expect(await page.$eval(scroller, (it) => it.style.overflowAnchor)).toBe('');
  });
});

test('stickToBottom is not thrown by a text box that measures itself', async () => {
  const { page, set, frames } = await open({ follow: 'box', content: paragraphs(60) });
  await frames();
  await page.$eval('main', (main) => {
    main.style.height = '360px';
    void main.offsetHeight;
    main.style.height = '';
    document.body.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await set({ content: paragraphs(90) });
  const gap = () => page.$eval('main', (it) => it.scrollHeight - it.clientHeight - it.scrollTop);
  await eventually(gap).toBeLessThanOrEqual(1);
});
