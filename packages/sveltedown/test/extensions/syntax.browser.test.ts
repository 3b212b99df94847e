import 'katex/dist/katex.min.css';
import { expect, it, onTestFinished } from 'vitest';
import { alerts } from '../../src/extensions/alerts/index.js';
import { cjk } from '../../src/extensions/cjk/index.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { AppendOnly, Markdown } from '../../src/index.js';
import { show } from '../support.svelte.js';
import Thought from './Thought.svelte';

const extensions = [rawHtml({ tags: { think: ['topic'] } }), math(), alerts(), cjk()];

it('follows a link to an id in raw HTML, which the page cannot mistake for its own', async () => {
  const content = '[Go](#setup)\n\n<h2 id="setup">Setup</h2>';
  const { target } = show(Markdown, { content, extensions });
  onTestFinished(() => history.replaceState(null, '', location.pathname + location.search));

  target.querySelector('a').click();
  await expect
    .poll(() => document.querySelector(':target')?.closest('h2')?.textContent)
    .toBe('Setup');
  expect(document.getElementById('setup')).toBeNull();
  expect('setup' in window).toBe(false);
});

it("draws a custom tag with the app's component while it is open, and keeps it when it closes", () => {
  const text = '<think topic="routes">\nWeigh **both**.\n\n- north is shorter</think>\n\nGo north.';
  const props = { extensions, components: { think: Thought }, streaming: true };
  const view = show(AppendOnly, { ...props, content: text.slice(0, 33) });
  const details = view.target.querySelector('details');
  expect(details.querySelector('summary').textContent).toBe('Thinking about routes');
  expect(details.querySelector('strong').textContent).toBe('bo');

  for (let end = 34; end <= text.length; end++) view.set({ content: text.slice(0, end) });
  view.set({ streaming: false });
  expect(view.target.querySelector('details')).toBe(details);
  expect(details.querySelector('summary').textContent).toBe('Thought about routes');
  expect(details.querySelector('li').textContent).toBe('north is shorter');
  expect(view.target.lastElementChild.textContent).toBe('Go north.');
});

it("lays a formula out with the app's KaTeX stylesheet", () => {
  const { target } = show(Markdown, { content: '$$\\frac{a}{\\sqrt{b}}$$', extensions });
  const [a, b] = ['a', 'b'].map((letter) =>
    [...target.querySelectorAll('[aria-hidden] span')]
      .findLast((span) => span.textContent === letter)
      .getBoundingClientRect(),
  );
  expect(a.bottom).toBeLessThan(b.bottom - 10);
  expect(target.querySelector('path')).toBeInstanceOf(SVGPathElement);
  expect(target.querySelector('mfrac')).toBeInstanceOf(MathMLElement);
});

it('has the DOM of <Markdown> after every chunk', () => {
  const text =
    '> [!TIP]\n> **休みです。**見https://example.com/a，$x^2$\n\n| a | b |\n|-|-|\n| $|v|$ | c<br>d |\n\n' +
    '<details>\n<summary>Hint</summary>\n\n\\[\ny\n\\]\n\n</details>\n\n<think>a\n\nb</think>c';
  const views = [AppendOnly, Markdown].map((component) => show(component, { extensions }));
  for (let end = 1; end <= text.length; end++) {
    for (const view of views) view.set({ content: text.slice(0, end) });
    expect(views[0].html(), text.slice(0, end)).toBe(views[1].html());
  }
});
