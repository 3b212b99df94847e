import { join } from 'node:path';
import type { Page } from 'playwright';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { componentExports, optionExports, syntaxExports } from '../src/lib/api/extension-entry.ts';
import type { Topic } from '../src/lib/site/search/topics.ts';
import { open, phone, read, violations } from './site.ts';

/** Page → queries whose first hit it is. */
const queries: Record<string, string> = {
  'getting-started': '<Markdown> | install | how do I install it',
  'append-only': '<AppendOnly> | appendonly | append only | incomplete | smooth | caret | idPrefix',
  plugins: '<MarkdownAsync> | remark | remarkPlugins | rehype plugin',
  'server-rendering':
    '<Hast> | toHast() | toHtml() | ssr | SSR | hydration | server side rendering',
  'text-stream': 'TextStream | new TextStream() | stickToBottom | auto-scroll',
  theme: 'setIcons() | dark mode | css | tailwind | .not-sveltedown',
  security:
    'defaultUrlTransform | allowUrls() | sanitize | sanitise | sanit | xss | csp | sanitize html',
  copy: 'toText() | copyMessage() | copyTex | clipboard',
  code: 'code() | <CodeBlock> | syntax highlighting | shiki | line numbers',
  math: 'math() | sveltedown/math/lazy | latex | LaTeX | katex | formulas',
  mermaid: 'mermaid() | <Diagram> | diagrams',
  controls: 'controls() | linkTarget',
  alerts: 'alerts() | callouts | admonition',
  tags: 'tags() | <think> | reasoning',
  citations: 'citations()',
  patterns: 'patterns() | mentions',
  'raw-html': 'rawHtml() | raw html | sveltedown/raw-html',
  cjk: 'cjk() | japanese',
  repair: 'repair()',
  widgets: 'widgets() | jsonTree() | <JsonTree> | progress() | <Progress>',
  charts: 'chart() | <Chart> | pie chart',
  gantt: 'gantt() | <Gantt>',
  forms: 'form() | <Form>',
  extensions: 'sveltedown/extension | writing an extension',
  'markdown-files': 'markdown() | @sveltedown/preprocess',
  'front-matter': 'front matter | frontmatter',
  'pictures-and-links': 'resolveLink | enhanced-img',
  feeds: 'toFeedHtml() | rss',
  'build-plugins': 'componentTag()',
  blog: 'blog',
  renderers: 'snippets | custom components',
  streaming: 'streaming | sse | ai sdk',
  accessibility: 'a11y | screen reader',
  performance: 'benchmark | bundle size',
  platforms: 'safari | web worker',
  'from-react-markdown': 'react-markdown',
  syntax: 'footnote | footnotes | task list | tables | gfm',
  chat: 'chat | how to build a chat',
  testing: 'testing | vitest | jsdom',
  'widget-data': 'csv',
  'from-streamdown': 'streamdown',
  'from-svelte-streamdown': 'svelte-streamdown',
  'from-mdsvex': 'mdsvex',
};

const field = (page: Page) => page.getByRole('textbox', { name: 'Search the manual' });
const status = (page: Page) => page.getByRole('dialog').getByRole('status');
const topics = (): Topic[] => JSON.parse(read('search-topics.json'));

async function openSearch(...parameters: Parameters<typeof open>) {
  const page = await open(...parameters);
  await page.keyboard.press('/');
  return page;
}

async function firstHit(page: Page, query: string) {
  await field(page).fill(query);
  await page.getByText(`for “${query}”`).waitFor();
  return page.evaluate(() => document.querySelector('dialog a')?.getAttribute('href'));
}

test('the first hit is the page on that topic', async () => {
  const page = await openSearch('/docs/cjk');
  for (const [topic, list] of Object.entries(queries)) {
    for (const query of list.split(' | ')) {
      const [path] = (await firstHit(page, query))?.split('#') ?? [];
      expect.soft(path, query).toBe(`/docs/${topic}`);
    }
  }
  expect(await firstHit(page, '<AppendOnly>')).toBe('/docs/append-only');
  expect(await firstHit(page, 'dark mode')).toBe('/docs/theme#dark-mode');
});

test('each export for authors leads to a page that explains it', async () => {
  const page = await openSearch('/docs/cjk');
  for (const name of Object.keys({ ...optionExports, ...componentExports, ...syntaxExports })) {
    expect
      .soft(await firstHit(page, name), name)
      .toMatch(/^\/docs\/(api|extensions|accessibility)\b/);
  }
});

test('no keyword is claimed by two pages, or is the title of another', () => {
  const names = topics().flatMap(({ title, keywords }) => [
    ...new Set([title, ...keywords].map((name) => name.toLowerCase())),
  ]);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('search finds a section from the keyboard alone, and reopens with its query selected', async () => {
  const page = await openSearch('/docs/api');
  await page.keyboard.type('eventsource-parser');
  await page.getByText('for “eventsource-parser”').waitFor();
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await page.waitForURL('/docs/streaming#server-sent-events');
  expect(await page.getByRole('dialog').isVisible()).toBe(false);

  await page.getByRole('heading', { name: 'Server-sent events' }).waitFor();
  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('xss');
  expect(await field(page).inputValue()).toBe('xss');
});

test('an early Enter waits for the results', async () => {
  const page = await openSearch('/docs/cjk');
  const held = Promise.withResolvers();
  await page.route('**/pagefind/**', (route) => held.promise.then(() => route.continue()));
  await page.keyboard.type('math');
  await page.keyboard.press('Enter');
  expect(await status(page).textContent()).toBe('Searching…');
  held.resolve(undefined);
  await page.waitForURL('/docs/math');
});

test.each(['**/pagefind.js*', '**/*.pf_meta', '**/*.pf_index', '**/*.pf_fragment'])(
  'a failed load of %s is not called no results, and Enter tries again',
  async (files) => {
    const page = await openSearch('/docs/cjk', { expected: /Failed to load|^Pagefind/ });
    await page.context().route(files, (route) => route.abort());
    await field(page).fill('hydrate');
    await page.getByText('could not be loaded').waitFor();
    await page.context().unroute(files);
    await page.keyboard.press('Enter');
    await page.getByText(/\d results? for “hydrate”/).waitFor();
    expect(await firstHit(page, '"qqq zzz"')).toBeUndefined();
  },
);

test('on a phone the contents close after a search', async () => {
  const page = await open('/docs/theme', phone);
  const contents = page.getByRole('button', { name: 'Contents' });
  await contents.tap();
  await page.getByRole('button', { name: 'Search' }).tap();
  await firstHit(page, 'dark mode');
  await page.getByRole('dialog').getByRole('link').first().tap();
  await page.waitForURL('/docs/theme#dark-mode');
  expect(await contents.getAttribute('aria-expanded')).toBe('false');
});

test('search and /docs work under vite preview', async () => {
  const root = join(import.meta.dirname, '..');
  const server = await preview({
    root,
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  const page = await openSearch('/docs', {
    baseURL: new URL(server.resolvedUrls!.local[0]).origin,
  });
  expect(await firstHit(page, 'eventsource-parser')).toBe('/docs/streaming#server-sent-events');
});
