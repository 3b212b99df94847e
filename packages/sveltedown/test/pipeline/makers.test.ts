import rehypeShiki from '@shikijs/rehype';
import rehypeKatex from 'rehype-katex';
import rehypeMathjax from 'rehype-mathjax';
import rehypeRaw from 'rehype-raw';
import remarkDirective from 'remark-directive';
import remarkMath from 'remark-math';
import { render } from 'svelte/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { toHast, toHtml } from '../../src/core.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { Hast } from '../../src/index.js';
import { elements } from '../extensions/syntax-support.js';
import { expectExact } from '../incremental/support.js';
import {
  bothOrders,
  covering,
  laterPlugins,
  prettyCode,
  rebuild,
  rebuildAndRestyle,
  stripPositions,
} from './makers-support.js';

const typed = `<span style="${covering}">x</span>`;
const stylesIn = (html) =>
  Array.from(html.matchAll(/<[^<>]* style="([^"]*)"/g), ([, style]) => style);
const ownStyles = (html) => stylesIn(html).filter((style) => !style.includes('contain:paint'));

async function throughJson(content, options, filters = {}) {
  const node = JSON.parse(JSON.stringify(await toHast(content, { ...options, ...filters })));
  return render(Hast, { props: { node, ...filters } }).body;
}

describe.for(Object.entries(laterPlugins))('after rehype-raw and a plugin that %s', ([, later]) => {
  const options = { rehypePlugins: [rehypeRaw, ...later] };

  test.for([typed, `<div><b style="${covering}"><p>x</b>y`])('%s cannot move', async (content) => {
    for (const html of [await toHtml(content, options), await throughJson(content, options)]) {
      expect([...new Set(stylesIn(html))]).toEqual(['color:red']);
      expect(html).not.toMatch(/made-?by/i);
    }
  });

  test('the content is boxed and bounded as without that plugin', async () => {
    const content = `<a style="padding:2000px">a</a><svg><use id="a"/></svg>\n\n${'<div style="display:flex">'.repeat(12)}b`;
    expect(await toHtml(content, options)).toBe(
      await toHtml(content, { rehypePlugins: [rehypeRaw] }),
    );
  });

  test('a formula keeps its styles and its box beside an imitation', async () => {
    const formula = '$\\frac{a}{b}$';
    const alone = stylesIn(await toHtml(formula, { extensions: [math()] }));
    const content = `${formula} <span class="katex"><span>a</span></span>`;
    expect(stylesIn(await toHtml(content, { ...options, extensions: [math()] }))).toEqual(alone);
  });

  test('a stream agrees with a whole pass', () => {
    const content = `a ${typed}\n\n- $x^2$ <b>c\n- d</b>\n\n<table><td>e</table>\n\nf`;
    expectExact(content, { ...options, extensions: [math()] }, [7]);
  });
});

describe("the content's styles stay strict", () => {
  const parseAndStrip = () => (tree, file) => rebuild()(rehypeRaw()(tree, file));
  function bringsInRaw() {
    this.use(rehypeRaw).use(stripPositions);
  }

  test.for([
    ['positions go first', { remarkPlugins: [stripPositions], rehypePlugins: [rehypeRaw] }],
    ['the parser gives no positions', { rehypePlugins: [parseAndStrip] }],
    ['a plugin brings in the parser', { rehypePlugins: [bringsInRaw] }],
    ['a plugin rewrites the styles', { rehypePlugins: [rehypeRaw, rebuildAndRestyle] }],
    [
      'rawHtml() is the parser',
      {
        extensions: [rawHtml({ allowAttributes: { span: ['style'] } })],
        remarkPlugins: [stripPositions],
        rehypePlugins: [rebuild],
      },
    ],
  ])('when %s', async ([, options]) => {
    expect(await toHtml(typed, options)).toMatch(/ style="color:red(;opacity:1)?"/);
  });

  test('when they were typed in a directive', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => vi.restoreAllMocks());
    const remarkSpans = () => (tree) => {
      const [directive] = tree.children[0].children;
      directive.data = { hName: 'span', hProperties: directive.attributes };
    };
    const html = await toHtml(`:a[b]{style="${covering}"} <br>`, {
      remarkPlugins: [remarkDirective, remarkSpans],
      rehypePlugins: [rehypeRaw, rebuild],
    });
    expect(stylesIn(html)).toEqual(['color:red']);
  });

  test('when attributes imitate the mark', async () => {
    const content = `<span data-made-by=plugin madeBy=plugin data='{"madeBy":"plugin"}' style="${covering}">`;
    const html = await toHtml(content, { rehypePlugins: [rehypeRaw, stripPositions] });
    expect(stylesIn(html)).toEqual(['color:red']);
  });

  test.for([[[rehypeRaw, rebuild]], [[parseAndStrip]]])(
    "when they imitate a formula's",
    async ([rehypePlugins]) => {
      const formula = '$\\raisebox{40em}{a}$';
      const options = { extensions: [math()], rehypePlugins };
      const shift = stylesIn(await toHtml(formula, options)).find((it) => it.startsWith('top:'));
      const html = await toHtml(`${formula} <span style="${shift}">mine</span>`, options);
      expect(html).toContain('<span>mine</span>');
    },
  );

  test('in <Hast>, when the tree was made with trusted', async () => {
    const node = await toHast(typed, { rehypePlugins: [rehypeRaw, rebuild], trusted: true });
    expect(JSON.stringify(node)).toContain(covering);
    expect(stylesIn(render(Hast, { props: { node } }).body)).toEqual(['color:red']);
  });
});

const formulas = 'a $\\sqrt{\\frac{a}{b}}$ <kbd>c</kbd>\n\n$$\n\\sum_{i=1}^n \\vec x\n$$';
const code = '<kbd>a</kbd> `b{:js}`\n\n```js showLineNumbers{4}\nlet c\n```';
const shiki = [rehypeShiki, { themes: { light: 'min-light', dark: 'nord' }, langs: ['js'] }];

describe.for([
  ['rehype-katex', rehypeKatex, formulas, 'top:-'],
  ['rehype-mathjax', rehypeMathjax, formulas, 'vertical-align'],
  ['@shikijs/rehype', shiki, code, '--shiki-dark'],
  ['rehype-pretty-code', prettyCode, code, '--shiki-dark'],
])('%s keeps its styles', ([, plugin, content, sign]) => {
  test.for([['without', [plugin]], ...bothOrders(plugin)])('%s rehype-raw', async ([, plugins]) => {
    const filters = { pluginElements: ['style'] };
    for (const rehypePlugins of [plugins, [...plugins, rebuild]]) {
      const options = { remarkPlugins: [remarkMath], rehypePlugins };
      const styles = ownStyles(await toHtml(content, { ...options, trusted: true }));
      expect(styles.join()).toContain(sign);

      const both = `${content}\n\n${typed}`;
      const expected = plugins.includes(rehypeRaw) ? [...styles, 'color:red'] : styles;
      expect(ownStyles(await toHtml(both, { ...options, ...filters }))).toEqual(expected);
      expect(ownStyles(await throughJson(both, options, filters))).toEqual(expected);
    }
  });
});

test.for([[shiki], [prettyCode]])('highlighted code comes out as it was made', async ([plugin]) => {
  const options = { rehypePlugins: [rehypeRaw, plugin] };
  expect(await toHtml(code, options)).toBe(await toHtml(code, { ...options, trusted: true }));
});

describe.for(bothOrders(rehypeMathjax))('with rehype-mathjax %s rehype-raw', ([, plugins]) => {
  test.for(Object.entries(laterPlugins))(
    "pluginElements lets in its style sheet, never the content's, when a plugin %s",
    async ([, later]) => {
      const options = { remarkPlugins: [remarkMath], rehypePlugins: [...plugins, ...later] };
      const filters = { pluginElements: ['style'] };
      const sheet = /<style>.*mjx-container\[jax="SVG"]/s;
      expect(await toHtml('$a$', { ...options, ...filters })).toMatch(sheet);
      expect(await throughJson('$a$', options, filters)).toMatch(sheet);
      const content = '$a$\n\n<style style="color:red">body{display:none}</style>';
      expect(await toHtml(content, { ...options, ...filters })).not.toContain('body{');
    },
  );
});

test('ordinary HTML leaves no mark in the tree', async () => {
  const tree = await toHast('a <b style="color:red">b</b>', { rehypePlugins: [rehypeRaw] });
  expect(elements(tree, ({ data }) => data)).toEqual([]);
});

describe('in development', () => {
  /** A fresh copy of the library, which has not warned yet. */
  async function warningsOf(content, options) {
    vi.resetModules();
    const core = await import('../../src/core.js');
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const html = await core.toHtml(content, options);
    await core.toHtml(content, options);
    const warnings = warn.mock.calls.map(([message]) => message);
    warn.mockRestore();
    return { html, warnings };
  }

  const adding = (tagName, properties) => () => (tree) =>
    void tree.children.push({ type: 'element', tagName, properties, children: [] });
  const shifting = (data) => () => (tree) =>
    void Object.assign(tree.children[0], { properties: { style: 'top:1px' }, data });

  test.for([
    ['style sheet', rehypeMathjax, "pluginElements={['style']}"],
    ["style on markdown's element", shifting(), "data.madeBy = 'plugin'"],
    ['fixed position', adding('div', { style: 'position:fixed' }), 'Use a class'],
    ['handler', adding('button', { onClick: 'copy()' }), 'renderer'],
    ['data URL', adding('img', { src: 'data:image/png,' }), 'urlTransform'],
  ])("the guard says once how to allow a plugin's %s", async ([, plugin, remedy]) => {
    const options = { remarkPlugins: [remarkMath], rehypePlugins: [rehypeRaw, plugin] };
    expect((await warningsOf('$a$', options)).warnings).toEqual([expect.stringContaining(remedy)]);
  });

  test('a plugin can claim an element', async () => {
    const rehypePlugins = [shifting({ madeBy: 'plugin' }), rehypeRaw];
    expect(await warningsOf('a<br>', { rehypePlugins })).toEqual({
      html: '<p style="top:1px">a<br></p>',
      warnings: [],
    });
  });

  test('it says nothing of the content, or of what it keeps', async () => {
    const content = `${typed}<script>a</script><b onclick=a>b</b> [c](x:d) ${formulas}\n\n${code}`;
    const rehypePlugins = [rehypeRaw, rehypeKatex, prettyCode, rebuild];
    const { warnings } = await warningsOf(content, { remarkPlugins: [remarkMath], rehypePlugins });
    expect(warnings).toEqual([]);
  });
});
