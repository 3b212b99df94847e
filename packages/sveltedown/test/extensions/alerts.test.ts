import { describe, expect, it } from 'vitest';
import { alerts } from '../../src/extensions/alerts/index.js';
import { html, streaming } from './syntax-support.js';

const alert = (kind, title, body = '') =>
  `<div class="markdown-alert markdown-alert-${kind}"><p class="markdown-alert-title">${title}</p>${body}</div>`;

describe('alerts', () => {
  it.each(['Note', 'Tip', 'Important', 'Warning', 'Caution'])(
    "gives GitHub's markup for %s",
    async (title) => {
      expect(await html(`> [!${title.toUpperCase()}]\n> Mind **this**.`, alerts())).toBe(
        alert(title.toLowerCase(), title, '<p>Mind <strong>this</strong>.</p>'),
      );
    },
  );

  it.each([
    ['> [!note]\n> a', '<p>a</p>'],
    ['> [!NOTE]  \n> a', '<p>a</p>'],
    ['> [!NOTE]\r\n> a', '<p>a</p>'],
    ['> [!NOTE]\n>\n> a', '<p>a</p>'],
    ['> [!NOTE]\n> *a*', '<p><em>a</em></p>'],
    ['> [!NOTE]\n> - a', '<ul><li>a</li></ul>'],
    ['> [!NOTE]', ''],
  ])('takes the marker out of %j', async (content, body) => {
    expect(await html(content, alerts(), { breaks: true })).toBe(alert('note', 'Note', body));
  });

  it.each([
    '> [!NOTE]a',
    '> [!NOTE]-a',
    '> [!constructor]',
    '> [!NOTE]*a*',
    '> [!OTHER]\n> a',
    '> a\n> [!NOTE]',
    '[!NOTE]\na',
    '> [!NO',
    '> `[!NOTE]`',
    '>',
  ])('leaves %j as it is', async (content) =>
    expect(await html(content, alerts())).toBe(await html(content, [])),
  );

  it.each([
    ['> [!TIP] Save water\n> Rinse in a bowl.\n', 'Save water', '<p>Rinse in a bowl.</p>'],
    ['> [!TIP] Use `a` *now*  \n> b', 'Use <code>a</code> <em>now</em>', '<p>b</p>'],
    ['> [!TIP] **a**\r\n> *b*', '<strong>a</strong>', '<p><em>b</em></p>'],
    ['> [!TIP] a', 'a', ''],
  ])('takes the title of %j from its first line', async (content, title, body) => {
    expect(await html(content, alerts())).toBe(alert('tip', title, body));
  });

  it("folds, and knows Obsidian's kinds", async () => {
    expect(await html('> [!info]- Opening hours\n> Nine to five.\n', alerts())).toBe(
      '<details class="markdown-alert markdown-alert-note markdown-alert-info">' +
        '<summary class="markdown-alert-title">Opening hours</summary><p>Nine to five.</p></details>',
    );
    expect(await html('> [!FAQ]+\n> a', alerts())).toMatch(/^<details .* open><summary.*>FAQ</);
  });

  it("takes an app's kinds", async () => {
    const own = alerts({
      kinds: { 'side-dish': 'tip', cost: 'warning' },
      titles: { cost: 'Preis' },
    });
    expect(await html('> [!SIDE-DISH]\n\n> [!cost]', own)).toBe(
      alert('tip markdown-alert-side-dish', 'Side dish') +
        alert('warning markdown-alert-cost', 'Preis'),
    );
    expect(() => alerts({ kinds: { a: 'blue' } })).toThrow('values are among note, tip');
    expect(() => alerts({ kinds: { 'A b': 'tip' } })).toThrow('kinds.A b must be named');
  });

  it('works inside a list', async () => {
    expect(await html('- > [!TIP]\n  > a', alerts())).toContain(alert('tip', 'Tip', '<p>a</p>'));
  });

  it('takes translated titles', async () => {
    const german = alerts({ titles: { note: 'Hinweis' } });
    expect(await html('> [!NOTE]\n\n> [!TIP]', german)).toBe(
      alert('note', 'Hinweis') + alert('tip', 'Tip'),
    );
  });

  it('shows a half-arrived marker as it is about to look', async () => {
    expect(await html('> [!', [streaming, alerts()])).toBe('<blockquote></blockquote>');
    expect(await html('> [!WA', [streaming, alerts()])).toBe(alert('warning', 'Warning'));
    expect(await html('> [!WO', [streaming, alerts()])).toContain('[!WO');
    expect(await html('> [!WA\n\nb', [streaming, alerts()])).toContain('[!WA');
  });

  it('names a bad option', () => {
    expect(() => alerts({ title: {} })).toThrow(
      'alerts(): title is not an option. The options are titles, kinds.',
    );
    expect(() => alerts({ titles: { other: 'Other' } })).toThrow(
      'titles.other is not a kind of alert',
    );
    expect(() => alerts({ titles: { note: 1 } })).toThrow('titles must be an object of strings');
  });
});
