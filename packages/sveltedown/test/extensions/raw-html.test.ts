import rehypeRaw from 'rehype-raw';
import { describe, expect, it } from 'vitest';
import { toHtml } from '../../src/core.js';
import { alerts } from '../../src/extensions/alerts/index.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { elements, html, streaming, textOf, tree } from './syntax-support.js';
import { withoutBoxes } from '../without-boxes.js';

const render = (content, options) => html(content, rawHtml(options));

describe('allowed HTML', () => {
  it.each([
    [
      '<details>\n<summary>Hint</summary>\n\nTry the *left* door.\n\n</details>\n',
      '<details><summary>Hint</summary><p>Try the <em>left</em> door.</p></details>',
    ],
    ['<hr>\n\nNext stop.\n\n## Last stop\n', '<hr><p>Next stop.</p><h2>Last stop</h2>'],
    ['Press <kbd>Tab</kbd> twice.', '<p>Press <kbd>Tab</kbd> twice.</p>'],
    ['<td>a</td>', 'a'],
    ['a <div>b</div> c', '<p>a </p><div>b</div> c'],
    ['- a</li></ul> b\n- c', '<ul><li>a b</li><li>c</li></ul>'],
    ['> <table>\n\na', '<blockquote><table></table></blockquote><p>a</p>'],
  ])('renders %j', async (content, expected) => expect(await render(content)).toBe(expected));

  it.each([
    '| Day | Plan |\n| --- | --- |\n| Mon | swim<br>read |\n',
    '<p align="center">\n<picture><source media="(prefers-color-scheme: dark)" srcset="a.png"><img src="b.png" width="9" alt="&lt;b&gt;"></picture>\n</p>',
    '<table>\n<tr><td colspan="2">\n\n*a*\n\n<td>b &amp; c\n</table>\n\nd',
    '<table>\n\nstray\n\n</table>',
    '<details open>\n\n- a\n  </details>\n\nb',
    '<b>a\n\nb</b> c\n\nd',
    '*a <b>b* c</b> d',
    '<pre>\n\na\n</pre>',
    '- [x] a<sup>1</sup>\n- ![b](c.png)<br>',
    '<ul><li>a<li>b</ul><p>c<p>d',
  ])('builds the tree that rehype-raw does for %j', async (content) => {
    const expected = await html(content, [], { rehypePlugins: [rehypeRaw] });
    expect(await render(content)).toBe(expected);
  });

  it('keeps the blank first line and the info of a code block', async () => {
    const root = await tree('<div>\n\n```js a\n\nb\n```\n\n</div>', rawHtml());
    const [code] = elements(root, ({ tagName }) => tagName === 'code');
    expect([textOf(code), code.data.meta]).toEqual(['\nb\n', 'a']);
  });
});

describe('other HTML', () => {
  it.each([
    ['Type your postcode in place of\n<postcode>\n', 'Type your postcode in place of\n<postcode>'],
    ['A List<String> or List<Object>', 'A List<String> or List<Object>'],
    ['<Note a=1  b>\nx &amp; y\n</Note >', '<Note a=1  b>\nx & y\n</Note >'],
    ['cd <dir>, then open <path>', 'cd <dir>, then open <path>'],
    ['Add a <script> tag *here*.\n\nNext', 'Add a <script> tag here.\nNext'],
    ['A <textarea> or <title> *here*', 'A <textarea> or <title> here'],
    ['<div>a < b, I </3 it', 'a < b, I </3 it'],
    ['<div class="a\n\nb', '<div class="a\nb'],
    ['<center><font color=red>a</font></center>', 'a'],
    ['a<!-- b -->c<script>d</script>e<style>f</style>', 'ace'],
    ['<script>\na\n\n</div>\n</script>b', 'b'],
    ['<svg><text>a</text></svg>b', 'b'],
    ['<form><input><button>a</button></form>', 'a'],
  ])('shows only the text of %j', async (content, expected) => {
    const root = await tree(content, rawHtml(), { trusted: true });
    expect(textOf(root)).toBe(expected);
    expect(elements(root, ({ tagName }) => !/^(p|em|div)$/.test(tagName))).toEqual([]);
  });

  it('takes out styles, classes, handlers and unsafe URLs', async () => {
    const content =
      '<a href="javascript:a" style="color:red" class="b" onclick="c" accesskey="d" constructor="e" title="f">g</a>';
    expect(await render(content)).toBe('<p><a title="f">g</a></p>');
  });

  it.each(['<div>', '<b>', '<span><div></span>', '<table><td>', '<nope>', '<p><i a=1>'])(
    'loses no text in 10,000 of %s',
    async (tag) => {
      const limits = { nesting: Infinity, delimiters: Infinity, density: Infinity };
      const root = await tree(`<div>${`${tag}§`.repeat(10_000)}`, rawHtml(), { limits });
      expect(textOf(root).split('§')).toHaveLength(10_001);
    },
  );

  it('reports deep nesting as any other', async () => {
    await expect(render('<div>'.repeat(10_000))).rejects.toMatchObject({ code: 'limit-nesting' });
  });
});

describe("markdown's own output", () => {
  const content =
    '> [!TIP]\n> $x^2$ a[^1] @\n\n- [x] b @\n\n| c @ |\n| -: |\n\n```js\nd\n```\n\n[^1]: e @';
  const remarkMark = () => (root) =>
    void (root.children[1].data = { hProperties: { id: 'a', className: ['b'] } });
  const options = { remarkPlugins: [remarkMark], headingIds: true };

  it('is untouched beside and inside HTML, in any order of extensions', async () => {
    const plain = await toHtml(content, { ...options, extensions: [math(), alerts()] });
    for (const extensions of [
      [rawHtml(), math(), alerts()],
      [alerts(), math(), rawHtml()],
    ]) {
      const mixed = await toHtml(content.replaceAll('@', '<wbr>'), { ...options, extensions });
      expect(mixed.replaceAll('<wbr>', '@')).toBe(plain);
    }
  });

  it('keeps its positions', async () => {
    const [paragraph] = (await tree('a <b>c</b> *d*', rawHtml())).children;
    const spans = paragraph.children.map(({ position }) => [
      position.start.offset,
      position.end.offset,
    ]);
    expect(spans).toEqual([
      [0, 2],
      [2, 10],
      [10, 11],
      [11, 14],
    ]);
  });
});

describe('ids', () => {
  it.each([
    ['<h2 id="a">b</h2>', '<h2 id="user-content-a"><a name="a"></a>b</h2>'],
    ['<a name="a"></a>', '<p><a name="a" id="user-content-a"></a></p>'],
    ['<hr id="a">', '<a name="a"></a><hr id="user-content-a">'],
    [
      '<img name="a" aria-describedby="b c">',
      '<img aria-describedby="user-content-b user-content-c">',
    ],
    ['<div id="user-content-a"></div>', '<div id="user-content-a"></div>'],
    ['[<b id="a">b</b>](#c)', '<p><a href="#c"><b id="user-content-a">b</b></a></p>'],
  ])('prefixes %s', async (content, expected) => expect(await render(content)).toBe(expected));

  it('takes another prefix', async () => {
    expect(await render('<div id="a"></div>', { idPrefix: '' })).toBe('<div id="a"></div>');
  });
});

describe('options', () => {
  it.each([
    [{ allowTags: ['u'], denyTags: ['B'] }, '<u>a</u><b>b</b>', '<u>a</u>b'],
    [
      { allowAttributes: { b: ['class'], '*': ['data-*'] } },
      '<b class="a">b</b><i class="a" data-c="d">e</i>',
      '<b class="a">b</b><i data-c="d">e</i>',
    ],
    [
      { denyAttributes: { a: ['href'], '*': ['title'] } },
      '<a href="a" title="b" lang="c">d</a>',
      '<a lang="c">d</a>',
    ],
    [
      { allowAttributes: { b: ['style', 'onclick'] } },
      '<b style="color:red;position:fixed" onclick="a">b</b>',
      '<b style="color:red">b</b>',
    ],
    [
      { media: true },
      '<video src="a.mp4" controls autoplay></video>',
      '<video src="a.mp4" controls></video>',
    ],
    [
      { forms: true },
      '<label for="a"><input name="b" type="radio"><button type="submit">c</button></label>',
      '<label for="user-content-a"><input name="user-content-b" type="radio"><button type="button">c</button></label>',
    ],
    [{ forms: true }, '<textarea>*a* <b></textarea>c', '<textarea>*a* &lt;b></textarea>c'],
    [{ forms: true }, 'a<select>*b*', 'a<select>b</select>'],
    [{ forms: true }, 'a<textarea>*b* <b>', 'a<textarea>b &lt;b></textarea>'],
    [
      { svg: true },
      '<svg viewbox="0 0 1 1"><linearGradient id="a"/><path d="M0 0" fill="url(#a)"/><use href="b.svg#c"/><animate/></svg><path>',
      '<svg viewBox="0 0 1 1" style="width:100%"><linearGradient id="user-content-a"></linearGradient><path d="M0 0" fill="url(#user-content-a)"></path><use></use></svg>&lt;path>',
    ],
  ])('applies %j', async (options, content, expected) => {
    expect(withoutBoxes(await render(content, options)).replace(/<\/?p>/g, '')).toBe(expected);
  });

  it('names a bad one', () => {
    expect(() => rawHtml({ tags: ['think'] })).toThrow(
      'rawHtml(): tags must be an object with a list',
    );
    expect(() => rawHtml({ tags: { '<think>': [] } })).toThrow('"<think>" is not a tag name');
    expect(() => rawHtml({ tags: { code: [] } })).toThrow('markdown itself makes <code>');
    expect(() => rawHtml({ svg: 'yes' })).toThrow('svg must be true or false');
  });
});

describe('while a block of HTML is arriving', () => {
  it.each([
    ['<div', ''],
    ['<div>a</di', '<div>a</div>'],
    ['<div>a <', '<div>a </div>'],
    ['<div><img src="https://example.com/a', '<div></div>'],
    ['<div>a<b and c', '<div>a&lt;b and c</div>'],
    ['<style>\na {', ''],
  ])('shows %j as it is about to look', async (content, expected) => {
    expect(await html(content, [rawHtml(), streaming])).toBe(expected);
  });
});
