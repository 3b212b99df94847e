import { expect, it } from 'vitest';
import { math } from '../../src/extensions/math/index.js';
import { patterns } from '../../src/extensions/patterns/index.js';
import { spell } from './prose-support.js';
import { html, tree } from './syntax-support.js';

const mention = /\B@(\w+)/;
const shown = async (content, ...given) => spell(await tree(content, given.map(patterns)));

it('makes an element of each match, with its groups', async () => {
  const extension = patterns({ mention, issue: /(?<repo>\w+)?#(?<number>\d+)/ });
  expect(await html('Ask @ann_b, *of* app#12.', extension)).toBe(
    '<p>Ask <mention value="ann_b">@ann_b</mention>, <em>of</em> ' +
      '<issue value="app" repo="app" number="12">app#12</issue>.</p>',
  );
});

it.each([
  ['the match that starts first', '@b12 7', { n: /\d+/, mention }, '‹mention:b12› ‹n:7›'],
  ['the earlier of two at one place', 'ab', { x: /a/, y: /ab/ }, '‹x:a›b'],
  ['no empty match', 'a😀1😀', { n: /\d*/u }, 'a😀‹n:1›😀'],
  ['flags, and all matches whatever they are', 'a A a', { x: /a/iy }, '‹x:a› ‹x:A› ‹x:a›'],
  ['several words', 'See [[Main Page]].', { wiki: /\[\[(.+?)\]\]/ }, 'See ‹wiki:Main Page›.'],
  ['nothing for a pattern that is off', '@a', { mention: undefined }, '@a'],
])('takes %s', async (_, content, given, expected) => {
  expect(await shown(content, given)).toBe(expected);
});

it('can be given twice', async () => {
  expect(await shown('@a #1', { mention }, { n: /#(\d)/ })).toBe('‹mention:a› ‹n:1›');
  expect(await shown('@a b c', { mention }, { n: /b c/ })).toBe('‹mention:a› ‹n:b c›');
});

it('leaves code, formulas, links and addresses alone', async () => {
  const content = '`@a` $x @b$ [@c](/c) d@example.com https://example.com/@e\n\n    @f';
  expect(await html(content, [patterns({ mention: /@(\w+)/ }), math()])).not.toContain('<mention');
});

it('passes a group that is a URL through urlTransform', async () => {
  const extension = patterns({ go: /go:(?<href>\S+)/ });
  expect(await html('go:javascript:a go:/b', extension)).toMatch(/^(?!.*href="java).*href="\/b"/);
});

it('is local only if no pattern can reach past a word', () => {
  const isLocal = (pattern) => patterns({ pattern }).local;
  for (const pattern of [mention, /#\d+\b/, /[A-Z]{2,}-\d+/, /(?<![\w.])\$(?<a>[a-z.]+)/]) {
    expect(isLocal(pattern), String(pattern)).toBe(true);
  }
  for (const pattern of [
    /a b/,
    /a.b/,
    /^a/,
    /a$/,
    /\S+/,
    /[^a]/,
    /[ -z]/,
    /\x20/,
    /中/,
    /\p{L}/u,
  ]) {
    expect(isLocal(pattern), String(pattern)).toBe(false);
  }
});

it.each([
  [/a/, 'give an object'],
  [undefined, 'give an object'],
  [{ mention: '@' }, 'mention must be a regular expression'],
  [{ 'a b': /a/ }, '"a b" is not a tag name'],
])('names the fault in %j', (given, message) => expect(() => patterns(given)).toThrow(message));
