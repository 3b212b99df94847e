import { expect, test } from 'vitest';
import { Markdown } from '../src/index.js';
import { show } from './support.svelte.js';

test('renders markdown with no wrapper element', () => {
  const view = show(Markdown, { content: '# Hi\n\nSome *text* and [a link](/x).\n\n- [x] done' });
  expect(view.html()).toBe(
    '<h1>Hi</h1>\n<p>Some <em>text</em> and <a href="/x">a link</a>.</p>\n' +
      '<ul class="contains-task-list">\n<li class="task-list-item">' +
      '<input type="checkbox" disabled="" checked=""> done</li>\n</ul>',
  );
  view.set({ content: '# Ho\n\nSome *more* text' });
  expect(view.html()).toBe('<h1>Ho</h1>\n<p>Some <em>more</em> text</p>');
});
