import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-svelte';
import { mermaid } from '../../src/extensions/mermaid/index.js';
import { repair } from '../../src/extensions/repair/index.js';
import { Markdown } from '../../src/index.js';

async function show(statements, extensions) {
  const content = `\`\`\`mermaid\nflowchart TD\n  ${statements}\n\`\`\`\n`;
  const onerror = vi.fn();
  const { container } = await render(Markdown, {
    content,
    extensions: [mermaid({ onerror }), ...extensions],
  });
  const find = () => container.querySelector('.sveltedown-diagram svg, .sveltedown-diagram-error');
  const result = await vi.waitUntil(find, { timeout: 100_000 });
  return { result, onerror };
}

const unquoted = 'A[Order] --> B[Pay (card or cash)]';
const slow = { timeout: 120_000 };
// Mermaid 13 drops the space where it wraps a label.
const withoutSpaces = (text) => text.replace(/\s/g, '');

test('with repair(), labels with unquoted parentheses are drawn', slow, async () => {
  const more = 'subgraph Shop (main)\nB -->|ok (paid)| C{Is f(x) "in"?}\nend';
  const { result, onerror } = await show(`${unquoted}\n${more}`, [repair()]);
  expect(result.localName).toBe('svg');
  for (const label of ['Pay (card or cash)', 'Shop (main)', 'ok (paid)', 'Is f(x) "in"?']) {
    expect(withoutSpaces(result.textContent)).toContain(withoutSpaces(label));
  }
  expect(onerror).not.toHaveBeenCalled();
});

test('without it, they are an error', slow, async () => {
  const { onerror } = await show(unquoted, []);
  expect(onerror).toHaveBeenCalledOnce();
});

test('a diagram that fails again reports the fault of its own source, once', slow, async () => {
  const { onerror } = await show(`${unquoted}\n  B --> -->`, [repair()]);
  expect(onerror).toHaveBeenCalledOnce();
  expect(onerror.mock.calls[0][0].message).toContain('line 2');
  expect(onerror.mock.calls[0][1]).toContain(unquoted);
});
