import { expect, test } from 'vitest';
import { toFeedHtml } from '../src/feed/index.js';
import { run, script } from './support.js';

const addresses = { url: 'https://a.test/blog/post', feedUrl: 'https://a.test/feed.xml' };
const feedOf = async (text, options) =>
  toFeedHtml((await run(text, { files: { 'cat.png': '' } })).default, { ...addresses, ...options });

test('has the values of expressions, and no front matter, script, style or comment', async () => {
  const text = `---\ntitle: A\n---\n${script('let { n } = $props();')}{#if n}\n{title} < {n}\n{/if}\n\n<Card>b</Card>\n\n<style>p { color: red }</style>\n\n<script type="module">go()</script>`;
  expect(await feedOf(text, { props: { n: 2 } })).toBe('<p>A &lt; 2</p> <section>b</section>');
});

test('makes URLs absolute, but for those of a drawing and those in code', async () => {
  const text =
    '![a](cat.png) [b](next) [c](#d) [e](mailto:a@b.test) `href="/x"`\n\n<img alt="" srcset="/a.png, cat.png 2x" onload="go()">\n\n<svg><use href="#dot"></use></svg>';
  const html = await feedOf(text);
  expect(html.match(/(?<=(src|srcset|href|onload)=").*?(?=")/gi)).toEqual([
    'https://a.test/built/cat.png',
    'https://a.test/blog/next',
    'https://a.test/blog/post#d',
    'mailto:a@b.test',
    '/x',
    'https://a.test/a.png, https://a.test/built/cat.png 2x',
    '#dot',
  ]);
});

test('names what is wrong with its arguments', async () => {
  await expect(feedOf('a', { url: '/blog/post' })).rejects.toThrow('url must be a whole address');
  await expect(feedOf('a', { feedUrl: undefined })).rejects.toThrow('feedUrl must be a whole');
  await expect(toFeedHtml({}, addresses)).rejects.toThrow('the default export');
});
