import { LRUCache } from 'lru-cache';
import rehypeRaw from 'rehype-raw';
import { describe, expect, test, vi } from 'vitest';
import { toHast } from '../../src/core.js';
import { AppendOnly, Hast, Markdown } from '../../src/index.js';
import Fence from '../fixtures/Fence.svelte';
import Marked from '../fixtures/Marked.svelte';
import Snippets from '../fixtures/Snippets.svelte';
import { show } from '../support.svelte.js';
import { withoutBoxes } from '../without-boxes.js';

const raw = { rehypePlugins: [rehypeRaw] };

describe.for([
  ['Markdown', Markdown],
  ['AppendOnly', AppendOnly],
])('<%s>', ([name, Component]) => {
  const appendOnly = name === 'AppendOnly';

  test('renders markdown with no wrapper element', () => {
    expect(show(Component, { content: '# Hi\n\nSome *text* and [a link](/x).' }).html()).toBe(
      '<h1>Hi</h1>\n<p>Some <em>text</em> and <a href="/x">a link</a>.</p>',
    );
  });

  test.for([null, undefined, ''])('renders nothing for %j', (content) => {
    const view = show(Component, { content: 'text' });
    view.set({ content });
    expect(view.html()).toBe('');
  });

  test('follows a change of options', () => {
    const view = show(Component, { content: '~~a~~\nb' });
    view.set({ gfm: false, breaks: true, inline: true });
    expect(view.html()).toBe('~~a~~<br>\nb');
    view.set({ components: { br: 'hr' } });
    expect(view.html()).toBe('~~a~~<hr>\nb');
  });

  test('keeps its processor for options that are new but equal', () => {
    const plugin = vi.fn(() => () => {});
    const options = () => ({
      rehypePlugins: [[plugin, { deep: [1] }]],
      headingIds: { prefix: 'a' },
    });
    const view = show(Component, { content: 'a', ...options() });
    view.set({ content: 'ab', ...options() });
    expect(plugin).toHaveBeenCalledTimes(1);
    view.set({ rehypePlugins: [[plugin, { deep: [2] }]] });
    expect(plugin).toHaveBeenCalledTimes(2);
  });

  test('an edit patches the elements that are there', () => {
    const view = show(Component, { content: '# One\n\ntwo [x](/a)\n\n- three' });
    const before = [...view.target.querySelectorAll('*')];
    view.set({ content: '# Uno\n\ntwo [y](/b "t")\n\n- tres' });
    expect(view.html()).toContain('<h1>Uno</h1>\n<p>two <a href="/b" title="t">y</a></p>');
    expect(before.filter((element) => !element.isConnected)).toEqual([]);
  });

  test('a block put in or taken out leaves the others in place', () => {
    const blocks = Array.from({ length: 200 }, (_, index) => `text ${index}`);
    const view = show(Component, { content: blocks.join('\n\n') });
    const before = [...view.target.children];
    view.set({ content: ['new', ...blocks].join('\n\n') });
    view.set({ content: ['new', ...blocks.toSpliced(120, 1)].join('\n\n') });
    const after = [...view.target.children].slice(1);
    expect(after.every((element, index) => element === before.toSpliced(120, 1)[index])).toBe(true);
    expect(after.map((element) => element.textContent)).toEqual(blocks.toSpliced(120, 1));
  });

  test('snippets draw their tags, custom ones too', () => {
    const content = '# T\n\n[a](/b) ![c](/d) <callout>*e*</callout>\n\n```js\nf\n```';
    expect(show(Snippets, { content, raw: true, appendOnly }).html()).toBe(
      '<h1 class="title">T</h1>\n<p><a href="/b" data-line="3">a</a> ' +
        '<img alt="c" src="/d" data-void="true"> <aside><em>e</em></aside></p>\n<samp title="js">f</samp>',
    );
  });

  test('a snippet beats components, which beats an extension', () => {
    const extensions = [{ components: { h1: 'h4', h2: 'h5', h3: 'h6' } }];
    const options = { extensions, components: { h1: Marked, h2: Marked }, appendOnly };
    expect(show(Snippets, { content: '# a\n## b\n### c', ...options }).html()).toBe(
      '<h1 class="title">a</h1>\n<span data-tag="h2">b</span>\n<h6>c</h6>',
    );
  });

  test('a renamed tag goes on to the renderer of its new name', () => {
    const view = show(Component, { content: '# a\n#', components: { h1: 'h2', h2: Marked } });
    expect(view.html()).toBe('<span data-tag="h2">a</span>\n<span data-tag="h2"></span>');
  });

  test('a cycle of renamed tags is an error that shows the cycle', () => {
    const components = { h1: 'h2', h2: 'h1' };
    expect(() => show(Component, { content: 'a', components })).toThrow('h1 → h2 → h1');
  });

  test('fences get the language, the code and the rest of the info string', () => {
    const content = '```TS title="a b.ts" wrap\n<a> & b\n```\n\n```\nplain\n```';
    const view = show(Component, { content, fences: { ts: Fence }, ...raw });
    expect(JSON.parse(view.target.querySelector('output').textContent)).toEqual({
      lang: 'TS',
      code: '<a> & b',
      meta: { title: 'a b.ts', wrap: true },
      open: false,
    });
    expect(view.target.querySelector('pre').textContent).toBe('plain\n');
    view.set({ fences: { '*': Fence } });
    expect(view.target.querySelectorAll('output')).toHaveLength(2);
  });

  test('a tag named like an option or a key of Object.prototype is just a tag', () => {
    const tags = ['content', 'onerror', 'constructor', 'cache', 'children', 'fence'];
    const content = tags.map((tag) => `<${tag}>x</${tag}>`).join('');
    const onerror = vi.fn();
    const view = show(Snippets, { content: `${content}\n\n`, raw: true, appendOnly, onerror });
    expect(view.html()).toBe(`<p>${content}</p>`);
    expect(show(Component, { content: '```constructor\nx', fences: {} }).html()).toContain('<pre>');
    expect(onerror).not.toHaveBeenCalled();
  });

  test('a cache spares the parse, but not under other options', () => {
    const transform = vi.fn();
    const options = { content: 'a\nb', rehypePlugins: [() => transform], streaming: false };
    const cache = new LRUCache({ max: 5 });
    show(Component, { ...options, cache });
    expect(show(Component, { ...options, cache }).html()).toBe('<p>a\nb</p>');
    expect(transform).toHaveBeenCalledTimes(1);
    expect(show(Component, { ...options, cache, breaks: true }).html()).toBe('<p>a<br>\nb</p>');
  });
});

test('in <Markdown>, an async plugin gets an error that names <MarkdownAsync>', () => {
  const options = { content: 'a', rehypePlugins: [() => async () => {}] };
  expect(() => show(Markdown, options)).toThrow('<MarkdownAsync>');
  const onerror = vi.fn();
  expect(show(Markdown, { ...options, onerror }).target.textContent).toBe('a');
  expect(onerror.mock.calls[0][0].code).toBe('async-plugin');
});

describe('the DOM', () => {
  const svg = 'http://www.w3.org/2000/svg';
  const html = 'http://www.w3.org/1999/xhtml';
  const spaces = ({ target }) =>
    Object.fromEntries(
      [...target.querySelectorAll(':not(.sveltedown-box)')].map((e) => [
        e.localName,
        e.namespaceURI,
      ]),
    );
  const drawing =
    '<svg viewBox="0 0 1 1"><a xlink:href="/x"><circle r="1" stroke-width="2"/></a>' +
    '<foreignObject><div>a</div></foreignObject></svg>';

  test.for([
    ['by us', Markdown, raw],
    ["under the app's renderer", Snippets, { raw: true }],
  ])('SVG is drawn in its namespace %s', ([, Component, options]) => {
    const view = show(Component, { content: drawing, inline: true, ...options });
    expect(spaces(view)).toEqual({ svg, a: svg, circle: svg, foreignObject: svg, div: html });
    expect(view.target.querySelector('svg').viewBox.baseVal.width).toBe(1);
    expect(view.target.querySelector('a').href.baseVal).toBe('/x');
    expect(view.target.querySelector('circle').outerHTML).toContain('r="1" stroke-width="2">');
  });

  test('MathML is drawn in its namespace, and HTML again inside its text', () => {
    const content = '<math><mrow><mtext><b>a</b></mtext></mrow></math>';
    const math = 'http://www.w3.org/1998/Math/MathML';
    const view = show(Markdown, { content, inline: true, ...raw });
    expect(spaces(view)).toEqual({ math, mrow: math, mtext: math, b: html });
    expect(withoutBoxes(view.html())).toBe(content);
  });

  test.for([
    '<details open="" data-user-id="1" data-flag="" aria-hidden="true" aria-expanded="false"></details>',
    '<ol start="3" reversed=""><li value="7">a</li></ol>',
    '<p><input size="0" value="a"><input type="file" value="b"><progress value="x"></progress></p>',
    '<p><label for="a" class="b c" draggable="false">d</label><br><wbr></p>',
    '<textarea>a &lt;b&gt;</textarea>',
    '<pre>a\n\n   b\t\n</pre>',
  ])('keeps %j as written', (content) => {
    const written = document.createElement('div');
    written.innerHTML = content;
    const shown = document.createElement('div');
    shown.innerHTML = show(Markdown, { content, ...raw }).html();
    expect(shown.isEqualNode(written), shown.innerHTML).toBe(true);
  });

  test('a void element has no children', () => {
    const { target } = show(Markdown, { content: '![a](/b)  \nc\n\n---' });
    expect(
      [...target.querySelectorAll('img, br, hr')].map(
        (e) => e.children.length + e.textContent.length,
      ),
    ).toEqual([0, 0, 0]);
  });

  test('table cells take the alignment of their column', () => {
    const { target } = show(Markdown, { content: 'a|b|c\n:-|:-:|-:\n1|2|3' });
    const sheet = target.appendChild(document.createElement('style'));
    sheet.textContent = 'th, td { text-align: start }';
    const aligns = [...target.querySelectorAll('th, td')].map(
      (cell) => getComputedStyle(cell).textAlign,
    );
    expect(aligns.join()).toBe('left,center,right,left,center,right');
  });

  test('an element enters the page with its attributes', () => {
    const seen = [];
    class Greeting extends HTMLElement {
      connectedCallback() {
        seen.push(this.getAttribute('name'));
      }
    }
    customElements.define('a-greeting', Greeting);
    show(Markdown, { content: '<a-greeting name="Ada"></a-greeting>', ...raw });
    expect(seen).toEqual(['Ada']);
  });

  test("a task's box follows the text", () => {
    const view = show(Markdown, { content: '- [x] a' });
    const box = view.target.querySelector('input');
    const state = () => [box.checked, box.hasAttribute('checked'), box.disabled];
    expect(state()).toEqual([true, true, true]);
    view.set({ content: '- [ ] a' });
    expect(state()).toEqual([false, false, true]);
    view.set({ content: '- [x] a' });
    expect(state()).toEqual([true, true, true]);
  });

  test('code keeps its white space at any length', () => {
    const code = `\n  a\t\n\n${'x'.repeat(9000)}😀\n${'line  \n'.repeat(2000)}`;
    expect(show(Markdown, { content: '```\n' + code + '```' }).target.textContent).toBe(code);
  });

  test('images load lazily inside the theme, and are left alone outside it', async () => {
    const view = show(Markdown, { content: '![a](/a.png)' });
    view.target.className = 'sveltedown';
    view.set({ content: '![a](/a.png) ![b](/b.png)' });
    const images = [...view.target.querySelectorAll('img')];
    expect(images.map((image) => image.getAttribute('loading'))).toEqual([null, 'lazy']);
  });
});

describe('<Hast>', () => {
  test('shows a tree from toHast with renderers, and follows it', async () => {
    const view = show(Hast, { node: await toHast('# a'), components: { h1: Marked } });
    expect(view.html()).toBe('<span data-tag="h1">a</span>');
    view.set({ node: (await toHast('*b*')).children[0] });
    expect(view.html()).toBe('<p><em>b</em></p>');
  });

  test('guards the tree without changing it, unless it is trusted', async () => {
    const node = await toHast('[a](steam://run) <iframe></iframe>', { ...raw, trusted: true });
    const before = structuredClone(node);
    const view = show(Hast, { node });
    expect(view.html()).toBe('<p><a>a</a> </p>');
    expect(node).toEqual(before);
    view.set({ trusted: true });
    expect(view.html()).toBe('<p><a href="steam://run">a</a> <iframe></iframe></p>');
  });

  test('names a node that is a promise', () => {
    const onerror = vi.fn();
    show(Hast, { node: toHast('a'), onerror });
    expect(onerror.mock.calls[0][0].message).toContain('await toHast');
  });
});
