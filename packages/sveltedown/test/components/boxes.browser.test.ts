import 'katex/dist/katex.min.css';
import rehypeKatex from 'rehype-katex';
import rehypeRaw from 'rehype-raw';
import remarkMath from 'remark-math';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { page } from 'vitest/browser';
import { toHast } from '../../src/core.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { AppendOnly, Hast, Markdown } from '../../src/index.js';
import { canonical, show } from '../support.svelte.js';

const raw = String.raw;
const withMath = { extensions: [math()] };
const withRaw = { rehypePlugins: [rehypeRaw] };

beforeAll(() => page.viewport(900, 900));

/** Shows a message, with no theme, between four of the app's buttons. */
function showInApp(component, props) {
  const app = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => app.remove());
  app.style.cssText = 'display:grid;grid-template-columns:200px 400px 200px;gap:10px';
  const buttons = ['1/1/2/4', '2/1', '2/3', '3/1/4/4'].map((area) => {
    const button = app.appendChild(document.createElement('button'));
    button.style.cssText = `grid-area:${area};min-height:200px`;
    return button;
  });
  const view = show(component, props);
  view.target.style.gridArea = '2/2';
  app.append(view.target);

  /** The elements of the message that would take a click on a button. */
  function covering() {
    const found = new Set();
    for (const button of buttons) {
      const { left, top, right, bottom } = button.getBoundingClientRect();
      for (let y = top + 1; y < Math.min(bottom, innerHeight); y += 18) {
        for (let x = left + 1; x < right; x += 18) found.add(document.elementFromPoint(x, y));
      }
    }
    return [...found].filter((it) => view.target.contains(it)).map((it) => it.localName);
  }
  return { ...view, covering };
}

describe('content takes no click from the app around it', () => {
  const formulas = [
    raw`[$a\\[-20em]\rule{30em}{30em}$](/x)`,
    raw`$a\\[-20em]\rule{30em}{30em}$`,
    raw`$\kern-12em\rule{10em}{2em}$`,
    raw`$\rule{50em}{2em}$`,
    raw`$\kern-12em abcdefgh$`,
    raw`$\mathllap{\rule{20em}{2em}}$`,
    raw`$\begin{matrix}a\\[-20em]\smash{\rule{9em}{9em}}\end{matrix}$`,
    '$$\n\\smash{\\rule{50em}{20em}}\n$$',
    '$$\na\\\\[-20em]\\rule{9em}{9em}\n$$',
  ];
  const svg = (attributes) =>
    `<svg ${attributes}><a href="/x"><rect x="-999" y="-999" width="9999" height="9999"/></a></svg>`;
  const html = [
    '<a href="/x" style="padding:2000px">x</a>',
    '<span style="border:2000px solid">x</span>',
    '<a href="/x" style="padding:var(--a,2e3px)!important">x</a>',
    '<span style="font-size:900px;line-height:0">x</span>',
    `${'<big>'.repeat(14)}<a href="/x" style="padding:.5em">x</a>`,
    `${'<h1><div>'.repeat(4)}<a href="/x" style="padding:.5em">x</a>`,
    '<div style="width:2000px">x</div>',
    '<div style="margin-left:420px;width:99px">x</div>',
    '<div style="float:right;width:2000px">x</div>',
    '<div style="height:0;display:flex;align-items:end"><p style="height:999px">x</p></div>',
    '<ul><li style="width:2000px">x</li></ul>',
    '<table><tr><td style="padding:999px">x</td></tr></table>',
    '<table width="2000"><tr><td>x</td></tr></table>',
    '<a href="/x"><img alt="x" src="#" width="2000" height="99"></a>',
    '<input size="300">',
    '<math><mpadded voffset="150px" lspace="0"><mtext>xxxxxxxx</mtext></mpadded></math>',
    svg('width="3000" height="3000"'),
    svg('width="9" height="9" overflow="visible"'),
    svg('width="99" height="99" transform="scale(99)"'),
  ];
  const cases = [
    ...formulas.map((content) => [content, 'math()', withMath]),
    [formulas[4], 'rehype-katex', { remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] }],
    [formulas[3], 'MathML', { extensions: [math({ output: 'mathml' })] }],
    ...html.map((content) => [content, 'rehype-raw', withRaw]),
    [svg('width="3000" height="99"'), 'rawHtml()', { extensions: [rawHtml({ svg: true })] }],
  ];

  it.for(cases)('%s with %s', ([content, , options]) => {
    const view = showInApp(Markdown, { content, ...options });
    expect(view.covering()).toEqual([]);
    // Without the guard it does, or the case would show nothing.
    view.set({ trusted: true });
    expect(view.covering()).not.toEqual([]);
  });

  it.for([cases[0], cases[11]])('at any chunk of %s with %s', ([content, , options]) => {
    const view = showInApp(AppendOnly, { content: '', streaming: true, ...options });
    for (let end = 3; end < content.length + 3; end += 3) {
      view.set({ content: content.slice(0, end) });
      expect(view.covering(), content.slice(0, end)).toEqual([]);
    }
  });
});

describe('a box changes nothing for ordinary content', () => {
  const placesOf = (target, selector) =>
    [...target.querySelectorAll(selector)].map((it) => {
      const { x, y, width, height } = it.getBoundingClientRect();
      return [x, y, width, height].map(Math.round);
    });

  function expectSamePlaces(props, selector) {
    const view = showInApp(Markdown, props);
    const boxed = placesOf(view.target, selector);
    expect(view.target.querySelector('.sveltedown-box')).not.toBeNull();
    view.set({ trusted: true });
    expect(boxed).toEqual(placesOf(view.target, selector));
  }

  const tall = [
    raw`\dfrac{\dfrac{a}{b}}{\dfrac{c}{d}}`,
    raw`\left(\begin{matrix}1\\2\\3\\4\\5\\6\\7\\8\end{matrix}\right)`,
    raw`\displaystyle\int_0^\infty\sum_{i=1}^n\sqrt{\frac{f}{g}}`,
    raw`\displaystyle\sum_{\mathclap{1\le i\le j\le n}} x`,
    raw`\underbrace{\overbrace{a+b}^{n}}_{m}`,
  ];

  it.for(tall)('%s stands where it did, and whole', async (tex) => {
    const props = { content: `Let $${tex}$ be.`, ...withMath };
    const { target, destroy } = show(Markdown, props);
    target.getBoundingClientRect();
    await document.fonts.ready;
    const box = target.querySelector('.sveltedown-box');
    const [outer, inner] = [box, box.firstElementChild].map((it) => it.getBoundingClientRect());
    expect(inner.height).toBeGreaterThan(40);
    expect([outer.top < inner.top, outer.bottom > inner.bottom]).toEqual([true, true]);
    expect(box.scrollWidth).toBe(box.clientWidth);
    destroy();
    expectSamePlaces(props, 'p, .mord');
  });

  it('a long formula still breaks between its terms', () => {
    expectSamePlaces({ content: `So $${'x + '.repeat(30)}1$.`, ...withMath }, 'p, .mord');
  });

  it('a formula that cannot break scrolls', () => {
    const content = raw`$\frac{${'abc'.repeat(40)}}{2}$`;
    const box = showInApp(Markdown, { content, ...withMath }).target.querySelector(
      '.sveltedown-box',
    );
    box.scrollLeft = 99;
    expect(box.scrollLeft).toBe(99);
  });

  it.for([
    'An <svg width="16" height="16" style="vertical-align:middle"></svg> icon',
    '<svg viewBox="0 0 4 1"></svg>',
    '<img alt="" src="#" align="right" width="320" height="40">\n\nBeside it',
    '<div style="display:flex;width:50%;margin:auto"><b>a</b></div>',
    'A <b style="display:inline-block;width:30%">b</b> <i>c</i>',
  ])('%s stands where it did', (content) => {
    expectSamePlaces({ content, ...withRaw }, 'svg, img, b, i');
  });

  it.for([
    '<span style="color:red;padding:2px 4px;border:1px solid #ccc;font-size:1.2em">a</span>',
    '<p align="center"><img src="#" width="49%"> <img src="#" width="120" height="40"></p>',
    '<table><tr><td width="50%">a</td><td style="padding:12px">b</td></tr></table>',
  ])('%s needs none', (content) => {
    const { target } = show(Markdown, { content, ...withRaw });
    expect(target.querySelector('.sveltedown-box')).toBeNull();
  });

  it('a tree that is guarded twice gets its boxes once', async () => {
    const content = '$a+b$ <b style="padding:99px">c</b>\n\n$$\nd\n$$';
    const options = { ...withMath, ...withRaw };
    const twice = show(Hast, { node: await toHast(content, options) });
    expect(canonical(twice.target)).toBe(canonical(show(Markdown, { content, ...options }).target));
  });
});
