import { expect, test } from 'vitest';
import { toHast, toHtml } from '../../src/core.js';

// prettier-ignore
test.for([
  ['GFM is on', '~~a~~ www.b.c', {}, '<p><del>a</del> <a href="http://www.b.c">www.b.c</a></p>'],
  ['one tilde does not strike', '10~15, 3~5', {}, '<p>10~15, 3~5</p>'],
  ['gfm takes options', '~a~', { gfm: { singleTilde: true } }, '<p><del>a</del></p>'],
  ['gfm: false is CommonMark', '~~a~~ www.b.c', { gfm: false }, '<p>~~a~~ www.b.c</p>'],
  ['a bare URL may be spelled with escapes', 'a&#64;b.c', {}, '<p><a href="mailto:a@b.c">a@b.c</a></p>'],
  ['a bare ftp URL is a link', '(ftp://a.b/c_(d)).', {}, '<p>(<a href="ftp://a.b/c_(d)">ftp://a.b/c_(d)</a>).</p>'],
  ['breaks', 'a\nb', { breaks: true }, '<p>a<br>\nb</p>'],
  ['inline', 'a *b*', { inline: true }, 'a <em>b</em>'],
  ['dir', '# a `b`\n\n- c\n\n```\nd\n```', { dir: true }, '<h1 dir="auto">a <code dir="ltr">b</code></h1>\n<ul>\n<li dir="auto">c</li>\n</ul>\n<pre dir="ltr"><code>d\n</code></pre>'],
  ['headingIds are unique', '# A *b*!\n# a b\n# a-b-1\n# a b', { headingIds: true }, '<h1 id="a-b">A <em>b</em>!</h1>\n<h1 id="a-b-1">a b</h1>\n<h1 id="a-b-1-1">a-b-1</h1>\n<h1 id="a-b-2">a b</h1>'],
  ['headingIds takes a prefix', '# Ünï 中', { headingIds: { prefix: 'h-' } }, '<h1 id="h-ünï-中">Ünï 中</h1>'],
  ['raw HTML shows as text', 'a <b>c</b>\n\n<postcode>', {}, '<p>a &lt;b>c&lt;/b></p>\n&lt;postcode>'],
  ['skipHtml', 'a <b>c</b>', { skipHtml: true }, '<p>a c</p>'],
  ['allowedElements', '*a* **b**', { allowedElements: ['p', 'em'] }, '<p><em>a</em> </p>'],
  ['disallowedElements', '*a* **b**', { disallowedElements: ['em'] }, '<p> <strong>b</strong></p>'],
  ['unwrapDisallowed', '*a **b***', { disallowedElements: ['em'], unwrapDisallowed: true }, '<p>a <strong>b</strong></p>'],
  ['allowElement', '*a* *b*', { allowElement: (_, index, parent) => parent.type === 'root' || index > 0 || _.children[0].value !== 'a' }, '<p> <em>b</em></p>'],
  ['urlTransform', '[a](b) ![c](d)', { urlTransform: (url, key, node) => `${node.tagName}/${key}/${url}` }, '<p><a href="a/href/b">a</a> <img src="img/src/d" alt="c"></p>'],
  ['remarkRehypeOptions', '---', { remarkRehypeOptions: { handlers: { thematicBreak: () => ({ type: 'text', value: '§' }) } } }, '§'],
  ['renamed tags', '# a', { components: { h1: 'h2' } }, '<h2>a</h2>'],
])('%s', async ([, content, options, html]) => {
  expect(await toHtml(content, options)).toBe(html);
});

test('allowElement sees URLs as urlTransform left them', async () => {
  const seen = [];
  await toHtml('[a](/b) [c](javascript:d)', {
    urlTransform: (url) => (url.startsWith('/') ? `/base${url}` : ''),
    allowElement: ({ tagName, properties }) => tagName !== 'a' || seen.push(properties.href),
  });
  expect(seen).toEqual(['/base/b', '']);
});

test("an extension's plugins run before the app's", async () => {
  const append = (letter) => () => (tree) =>
    void tree.children.push({ type: 'text', value: letter });
  const extension = { remarkPlugins: [append('a')], rehypePlugins: [append('c')] };
  const options = {
    remarkPlugins: [append('b')],
    rehypePlugins: [append('d')],
    extensions: [extension],
  };
  expect(await toHtml('', options)).toBe('a\nbcd');
});

test('options that are changed in place are noticed', async () => {
  const options = { disallowedElements: [] };
  await toHtml('*a*', options);
  options.disallowedElements.push('em');
  expect(await toHtml('*a*', options)).toBe('<p></p>');
});

test('a cache gives the same tree again, and ignores what else it holds', async () => {
  const cache = new Map([['a', { tree: 'not ours' }]]);
  const tree = await toHast('a', { cache });
  expect(tree.type).toBe('root');
  expect(await toHast('a', { cache })).toBe(tree);
  expect(await toHast('a', { cache, trusted: true })).not.toBe(tree);
});

test.for([
  [{ allowedElements: [], disallowedElements: [] }, 'not both'],
  [{ extensions: [() => ({})] }, 'Call its function'],
  [{ limits: { depth: 1 } }, 'limits.depth is unknown'],
  [{ limits: { nesting: '3' } }, 'limits.nesting must be a number'],
  [{ components: { h1: 'not a tag' } }, 'not a tag name'],
])('%j is refused with its cause', async ([options, message]) => {
  await expect(toHast('a', options)).rejects.toThrow(message);
});
