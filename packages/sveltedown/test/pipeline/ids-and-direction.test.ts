import rehypeSlug from 'rehype-slug';
import { expect, test } from 'vitest';
import { toHtml } from '../../src/core.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { checkExact } from '../incremental/support.js';

const valuesOf = (html, pattern) => [...html.matchAll(pattern)].map(([, value]) => value);

test.for([
  ['headingIds', { headingIds: true }],
  ['rehype-slug', { rehypePlugins: [rehypeSlug] }],
])('idPrefix goes before every id, and links follow, with %s', async ([, options]) => {
  const content = '# Größe\n\n[a](#größe) [b](#box)[^1]\n\n<p id="box">c</p>\n\n[^1]: note';
  const html = await toHtml(content, { ...options, extensions: [rawHtml()], idPrefix: 'm3-' });
  const targets = valuesOf(html, / (?:id|name)="([^"]+)/g);
  const references = valuesOf(html, /(?:href="#|aria-describedby=")([^"]+)/g).map(decodeURI);
  expect(targets.filter((id) => !id.startsWith('m3-'))).toEqual([]);
  expect(references).toHaveLength(5);
  expect(targets).toEqual(expect.arrayContaining(references));
});

test('idPrefix leaves links to other pages, and refuses spaces', async () => {
  expect(await toHtml('[a](/b#c) [d](#)', { idPrefix: 'm-' })).toBe(
    '<p><a href="/b#c">a</a> <a href="#">d</a></p>',
  );
  await expect(toHtml('a', { idPrefix: 'm 1' })).rejects.toThrow('no spaces');
});

test.for([
  ['Docker یک ابزار خوب برای اجرای برنامه است.', 'rtl'],
  ['`npm test` מריץ את כל הבדיקות בפרויקט.', 'rtl'],
  ['Kubernetes זה טוב https://example.com/a/b/c', 'rtl'],
  ['שלום means peace, and hello.', 'ltr'],
  ['123', 'auto'],
])('by its main script, %j runs %s', async ([content, dir]) => {
  expect(await toHtml(content, { dir: 'script' })).toContain(`<p dir="${dir}">`);
});

test('a stream is exact with both', () =>
  checkExact(
    { idPrefix: 'm-', dir: 'script', headingIds: true },
    { extra: ['א ב ג ד '], count: 15 },
  ));
