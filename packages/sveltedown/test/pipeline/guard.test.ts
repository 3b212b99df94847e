import rehypeRaw from 'rehype-raw';
import { describe, expect, test } from 'vitest';
import { allowUrls, defaultUrlTransform, toHast, toHtml } from '../../src/core.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { expectExact } from '../incremental/support.js';
import { withoutBoxes } from '../without-boxes.js';

const guarded = (content, options) =>
  toHtml(content, { rehypePlugins: [rehypeRaw], inline: true, ...options });

describe('defaultUrlTransform', () => {
  test.for([
    '/a',
    'a/b:c',
    '?a:b',
    '#a:b',
    '//a.b',
    'HTTPS://a.b',
    'mailto:a',
    'tel:1',
    'irc:a',
    'ircs:a',
    'xmpp:a',
  ])('keeps %j', (url) => expect(defaultUrlTransform(url)).toBe(url));
  test.for([
    'javascript:1',
    'JaVaScRiPt:1',
    ' \x01java\tscr\nipt:1',
    'vbscript:1',
    'data:text/html,a',
    'file:///a',
    'blob:a',
  ])('empties %j', (url) => expect(defaultUrlTransform(url)).toBe(''));
});

// prettier-ignore
test.for([
  ['handlers and srcdoc', '<b onclick=a OnFoo=b srcdoc=c title=d>e</b>', '<b title="d">e</b>'],
  ['code and metadata, with their content', 'a<script>b</script><style>c</style><iframe>d</iframe><embed><base><meta><link>', 'a'],
  ['forms and objects, but not their text', '<form>a</form><object>b</object>', 'ab'],
  ['SVG animation', '<svg><set attributeName="xlink:href"/><animate/><animateMotion/><animateTransform/></svg>', '<svg></svg>'],
  ['a marquee, but not its text', '<marquee>a</marquee>', 'a'],
  ['a style that joins the rows of a table', '<b style="display:Contents;color:red">a</b>', '<b style="color:red">a</b>'],
  ['one bad URL of a srcset', '<img srcset="/a,b 1x, data:x 2x,/c">', '<img srcset="/a,b 1x, /c">'],
  ['one bad URL of a ping', '<a ping="/a data:x">b</a>', '<a ping="/a">b</a>'],
  ['other bad URLs', '<video POSTER="x:a"></video><q cite="x:a"></q><button formaction="x:a" form=f></button>', '<video></video><q></q><button></button>'],
  ['styles that load or cover', '<b style="color:red;position:absolute;background:URL(/a);margin:-9em;background:u\\72l(/a)">c</b>', '<b style="color:red">c</b>'],
  ['paint from elsewhere', '<svg><g fill="url(#a)" stroke="url(/b#c)"/></svg>', '<svg><g fill="url(#a)"></g></svg>'],
  ['comments', 'a<!-- b -->', 'a'],
])('the guard drops %s', async ([, content, html]) => {
  expect(withoutBoxes(await guarded(content))).toBe(html);
});

test.for(['<div><b STYLE><p>x</b>y', '<div><a href=x><i STYLE><p>x</a>y'])(
  'the copy that a parser makes of a misnested tag cannot cover the page: %s',
  async (content) => {
    const style = 'style="position:relative;top:-999px;transform:scale(99);color:red"';
    const html = await guarded(content.replace('STYLE', style));
    expect(html.match(/style="[^"]*"/g)).toEqual(['style="color:red"', 'style="color:red"']);
  },
);

test("a highlighter's variables and counters stay on `code`", async () => {
  const style = '--light:#000;counter-set:line 4;display:grid';
  const code = { type: 'element', tagName: 'code', properties: { style }, children: [] };
  const plugin = () => () => ({ type: 'root', children: [code] });
  expect(await toHtml('a', { rehypePlugins: [plugin] })).toContain(style);
});

test('the guard runs after the plugins, on names in any spelling', async () => {
  const properties = {
    HREF: 'javascript:1',
    'xlink:href': 'javascript:1',
    ONCLICK: '1',
    innerHTML: '<b>',
    id: 'a',
  };
  const plugin = () => (tree) => {
    tree.children = ['A', 'SCRIPT'].map((tagName) => ({
      type: 'element',
      tagName,
      properties,
      children: [],
    }));
  };
  expect(await toHtml('', { rehypePlugins: [plugin] })).toBe('<A id="a"></A>');
});

describe('an active tag is let through, with its attributes filtered', () => {
  const content = '<iframe src="/a" srcdoc="b" onload="c"></iframe>';
  const component = () => {};

  test('when it is listed in allowedElements', async () => {
    expect(await guarded(content, { allowedElements: ['iframe'] })).toBe(
      '<iframe src="/a"></iframe>',
    );
  });

  test('but an animation that is listed cannot set a URL', async () => {
    const set = (name) =>
      guarded(`<svg><set attributeName="${name}" to="x:a"/></svg>`, {
        allowedElements: ['svg', 'set'],
      });
    expect(await set('r')).toContain('attributeName="r"');
    expect(await set('xlink:href')).not.toContain('attributeName');
  });

  test('when it has a renderer', async () => {
    const tree = await toHast(content, {
      rehypePlugins: [rehypeRaw],
      components: { iframe: component },
    });
    expect(tree.children.map(({ properties }) => properties)).toEqual([{ src: '/a' }]);
  });

  test('but not by toHtml, where that renderer cannot run', async () => {
    expect(await guarded(content, { components: { iframe: component } })).toBe('');
  });
});

test("trusted turns off the guard and the default URL filter, but not the app's", async () => {
  const content = '<a href="x:a" onclick="b">c</a><script>d</script>';
  expect(await guarded(content, { trusted: true })).toBe(content);
  expect(await guarded(content, { trusted: true, urlTransform: () => '/e' })).toContain(
    'href="/e"',
  );
});

describe('allowUrls', () => {
  const transform = allowUrls({
    links: [
      'https://a.example',
      'https://*.b.example',
      'https://c.example/docs',
      'vscode:',
      '/app/',
    ],
    images: ['https://img.example', '/uploads', 'data:image/png'],
  });
  const link = (url) => transform(url, 'href', { tagName: 'a' });
  const image = (url) => transform(url, 'src', { tagName: 'img' });

  // prettier-ignore
  test.for([
    'https://a.example/x', 'HTTPS://A.EXAMPLE:443', '//a.example/x', 'https://x.y.b.example',
    'https://c.example/docs', 'https://c.example/docs/a?b', 'vscode://file/a', '/app/a', '#note',
  ])('keeps a link to %s', (url) => expect(link(url)).toBe(url));

  // prettier-ignore
  test.for([
    'https://a.example.evil.example', 'https://a.example@evil.example', 'http://a.example',
    'https://a.example:8443', 'https://evilb.example', 'https://c.example/docs-old',
    'https://c.example/docs/../admin', 'https://c.example/docs/%2e%2e/admin', 'https://c.example/docs/..%2fadmin',
    '//evil.example/app/', '/\\evil.example/app/', 'https:evil.example', '../../../app/a', 'app/a',
    'mailto:a@a.example', 'javascript:1', 'https://img.example/a', 'https://',
  ])('removes a link to %s', (url) => expect(link(url)).toBe(''));

  test('images have their own list, which covers all that loads without a click', async () => {
    const kept = ['https://img.example/a', '/uploads/a.png', 'data:image/png;base64,AA'];
    expect([...kept, 'https://a.example/a', 'data:image/svg+xml,a'].filter(image)).toEqual(kept);
    const content = '<a ping="https://a.example">b</a><svg><image href="https://a.example"/></svg>';
    expect(await guarded(content, { urlTransform: transform })).not.toContain('example');
  });

  test('a list that is left out allows what the default does, and an empty one nothing', () => {
    const noImages = allowUrls({ images: [] });
    const links = ['https://a.example', 'a/b', 'javascript:1'];
    expect(links.map((url) => noImages(url, 'href', { tagName: 'a' }))).toEqual([
      'https://a.example',
      'a/b',
      '',
    ]);
    expect(noImages('/a.png', 'src', { tagName: 'img' })).toBe('');
  });

  test.for(['a.example', 'javascript:'])('refuses the entry %j', (entry) => {
    expect(() => allowUrls({ links: [entry] })).toThrow(entry);
  });
});

test('a stream gets the boxes that a whole parse gets', async () => {
  const item = 'So $a+b$ and <img src="/a" width="900"> hold. ';
  const text = `<svg width="9"></svg>\n\n${item.repeat(12)}\n\n${`- ${item}\n`.repeat(12)}\n<table width="900"><tr><td>a</table>\n\nEnd`;
  const options = { extensions: [math({ output: 'html' }), rawHtml({ svg: true })] };
  expect(await toHtml(text, options)).toContain('sveltedown-box');
  await expectExact(text, options, [23]);
});
