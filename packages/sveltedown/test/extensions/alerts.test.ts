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
    '> [!NOTE] a',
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
      'alerts(): title is not an option. The options are titles.',
    );
    expect(() => alerts({ titles: { info: 'Info' } })).toThrow(
      'titles.info is not a kind of alert',
    );
    expect(() => alerts({ titles: { note: 1 } })).toThrow('titles must be an object of strings');
  });
});
