import axe from 'axe-core';
import { code } from 'sveltedown/code';
import { rawHtml } from 'sveltedown/raw-html';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { fence, samples } from './samples.js';
import { answer, drawn, frame } from './support.js';

/** Markup without the ids that differ between two mounts. */
function shapeOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const attributes = [...node.attributes]
    .filter(
      ({ name }) => !/^(id|for|name|clip-path|aria-(activedescendant|describedby))$/.test(name),
    )
    .map(({ name, value }) => `${name}=${value}`);
  return `<${node.tagName} ${attributes.sort()}>\n${[...node.childNodes].map(shapeOf).join('')}`;
}

describe.each(Object.entries(samples))('%s', (_, text) => {
  test('shows no error, and is not busy, wherever it is cut off', async () => {
    const view = await drawn(text);
    for (let end = text.indexOf('\n'); end < text.length; end += 23) {
      view.set({ content: text.slice(0, end), incomplete: true });
      await frame();
      await frame();
      expect(view.problem(), text.slice(0, end)).toBeUndefined();
      expect(view.one('[aria-busy="true"]')).toBeNull();
    }
  });

  test('streams a character at a time with no error, and ends as it would whole', async () => {
    const whole = await drawn(text);
    expect(whole.problem()).toBeUndefined();
    const expected = shapeOf(whole.target);
    whole.destroy();

    const view = answer('', { streaming: true });
    for (let end = 1; end <= text.length; end++) {
      view.set({ content: text.slice(0, end) });
      await frame();
      expect(view.problem(), text.slice(0, end)).toBeUndefined();
    }
    view.set({ streaming: false });
    await expect.poll(() => shapeOf(view.target)).toBe(expected);
  });

  test('passes axe in light and dark', async () => {
    const view = await drawn(text);
    for (const theme of ['light', 'dark']) {
      view.target.className = theme;
      const { violations } = await axe.run(view.target);
      expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => id + node.html))).toEqual(
        [],
      );
    }
  });
});

test('many chunks in one frame cause one redraw', async () => {
  let content = '```chart\nx,y\n0,0\n1,1\n2';
  const view = await drawn(content, { streaming: true });
  let redraws = 0;
  const observer = new MutationObserver((records) => (redraws += records.length));
  observer.observe(view.one('.plot'), { childList: true });
  for (let x = 3; x < 30; x++) view.set({ content: (content += `,${x}\n${x}`) });
  await view.ready();
  expect(redraws).toBe(1);
});

test('the server sends the source, or real progress bars, and the page hydrates', async () => {
  const content = samples.bar + samples.progress + samples.form;
  const over = document.createElement('div');
  over.innerHTML = await commands.renderOnServer('/test/Answer.svelte', { content });
  expect(over.querySelector('.sveltedown-chart').textContent).toMatch(
    /Largest towns.*Oslo,709037/s,
  );
  expect(over.querySelectorAll('[role=progressbar]')).toHaveLength(3);

  const view = answer(content, {}, over);
  await view.ready();
  expect(view.all('[aria-label=bar] rect')).toHaveLength(4);
});

test('a plain json fence stays with code(), also beside rawHtml()', async () => {
  const plain = fence('json title="a tree b"', '{"a": 1}');
  const view = await drawn(plain + samples.tree, { before: [code(), rawHtml()] });
  expect(view.all('.sveltedown-code[data-language=json]')).toHaveLength(1);
  expect(view.all('[role=tree]')).toHaveLength(1);
});

test.each([
  ['chart type=radar', 'a,b\nx,1', 'type="radar" is not one of line, area'],
  [
    'chart y=folk',
    'town,people\nOslo,1',
    'There is no column "folk". The columns are: town, people.',
  ],
  ['chart', 'day,n\n01/02/2025,1', '"01/02/2025" in row 1 of "day" may have the day or the month'],
  ['chart', '', 'There are no rows'],
  ['json tree', '{\n"a": 1,\n}', 'Line 3 is not valid JSON: "}".'],
  ['json tree', '{"a": [1', 'The JSON ends too early'],
  ['json tree', '['.repeat(200), 'more than 100 levels'],
  ['progress', 'Upload: soon', 'Line 1, "Upload: soon", is not like'],
  ['progress', 'a: 1%\n'.repeat(4000), 'more than 20,000 characters'],
  ['gantt', 'task,start\nA,2025-01-01', 'There is no column "end"'],
  ['form', 'fields:\n- {name: a, type: password}', '"password" is not one of text'],
])('bad input in %s shows its source and the cause (%#)', async (info, body, cause) => {
  const view = await drawn(fence(info, body));
  expect(view.problem()).toContain(cause);
  expect(view.one('pre code').textContent).toBe(body);
});

test('text in a body stays text', async () => {
  const tag = '<img src=/nothing.png>';
  const view = await drawn(
    fence('chart type=bar color=c', `${tag},n,c\n${tag},1,url(/nothing.png)`) +
      fence('json tree', JSON.stringify({ [tag]: tag })) +
      fence('progress', `${tag}: 4%`) +
      fence('gantt', `task,start,end\n${tag},2025-01-01,2025-01-02`) +
      fence('form', `action: /x\nfields:\n- {name: a, label: ${tag}, formaction: /x, onfocus: x}`),
  );
  expect(view.texts('.sveltedown-widget').map((text) => text.includes(tag))).toEqual(
    Array(5).fill(true),
  );
  expect(
    view.all('img, [fill*=nothing], [style*=nothing], [action], [formaction], [onfocus]'),
  ).toEqual([]);
});

test('labels replace the English ones', async () => {
  const view = await drawn(samples.bar, { options: { labels: { table: 'Tabell' } } });
  expect(view.one('[aria-pressed]').ariaLabel).toBe('Tabell');
});

test('reduced motion stops bars from moving', async () => {
  const view = await drawn(samples.progress + samples.race);
  const motion = () => [
    getComputedStyle(view.one('.track > div')).animationDuration,
    getComputedStyle(view.one('[role=listitem]')).transitionDuration,
  ];
  expect(motion()).toEqual(['0.6s', '0.5s']);
  onTestFinished(() => commands.reduceMotion(false));
  await commands.reduceMotion(true);
  await expect.poll(motion).toEqual(['0s', '0s']);
});
