import { expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import Snippets from '../fixtures/Snippets.svelte';
import { htmlOf, show } from '../support.svelte.js';

const source = `# Opening hours

![A kite](/kite.png)

Some *text*[^1], a [link](/x) &amp; <b>HTML</b>.

- [x] done
- [ ] not yet

| a | b |
| :- | -: |
| 1 | |

<pre>

first line is blank</pre>

<svg viewBox="0 0 1 1"><title>t</title><foreignObject><p>a</p></foreignObject></svg>

<textarea>

a</textarea>

${'long '.repeat(1500)}

${'para\n\n'.repeat(120)}
[^1]: A note.
`;

test.for([
  ['<Markdown>', { appendOnly: false }],
  ['<AppendOnly>', { appendOnly: true }],
  ['<AppendOnly streaming>', { appendOnly: true, streaming: true, caret: true }],
])('%s hydrates without a change, and then follows its content', async ([, options]) => {
  const props = { content: source, raw: true, ...options };
  const target = document.createElement('div');
  target.innerHTML = await commands.renderOnServer('/test/fixtures/Snippets.svelte', props);
  const elements = [...target.querySelectorAll('*')];
  const text = target.textContent;
  expect(htmlOf(target)).toContain('<h1 class="title">Opening hours</h1>');

  const warn = vi.spyOn(console, 'warn');
  const view = show(Snippets, props, target);
  expect(warn).not.toHaveBeenCalled();
  expect(target.textContent).toBe(text);
  expect([...target.querySelectorAll('*')].every((element, at) => element === elements[at])).toBe(
    true,
  );

  const content = source.replace('Some *text*', 'Other *words*').replace('| 1 | |', '| 1 | 2 |');
  view.set({ content: content.replace('![A kite]', 'See ![A kite]'), streaming: false });
  const fresh = show(Snippets, {
    content: content.replace('![A kite]', 'See ![A kite]'),
    raw: true,
  });
  expect(target.textContent).toBe(fresh.target.textContent);
});
