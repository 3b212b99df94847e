import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseHtml, textOf } from '../scripts/compare.ts';
import { file, prose, settings } from './generate.ts';
import { html, run, script } from './support.js';

const shown = async (text) => textOf(parseHtml(await html(script('let a = 1;') + text)));

test('shows both less-than signs as text', async () => {
  expect(await shown('Keep it < 5 kg, or &lt; 11 lb.\n')).toBe('Keep it < 5 kg, or < 11 lb.');
});

test.each([
  'x<y, 1<2>0, <3, <- and <=',
  'List<T>, Map<K, V> and Promise<Array<string>>',
  'cp <source-file> <dir>, <YOUR_KEY> or <Missing />',
  'Use a <div>, a <script> or a <style> tag, and end with </b>.',
  'if x <b and c> d',
  '<?xml version="1"?> and <!DOCTYPE html>',
  '{ and } and {} and }{',
  '/users/{id} and {name} and {user.name} and {f(x)}',
  '{1, 2, 3} {a, b} {0} {2,5} {1-5} {1..9} {true} {[1, 2]}',
  '{"key": "value"} and { key: 1 } and {...}',
  '{{ a }} {{a}} {{#if x}}y{{/if}} {% raw %} ${HOME} ${"x"}',
  '{String} {Array|Object} {"on" | "off"} {Promise<void>} {undefined}',
  '{#id} {.class} {:toc} {@link x} {/path} {let it be}',
  'C:\\dir\\new and \\n and \\u{1F600} and \\frac{x}{y}',
  'R&D, &notanentity; and a & b',
])('leaves as typed: %s', async (text) => {
  expect(await shown(text)).toBe(text);
});

test.each([
  ['an escaped brace', '\\{a} &#123;a} \\<Card>', '{a} {a} <Card>'],
  ['markdown between braces', '{*x*} {`y`} {[l](u)}', '{x} {y} {l}'],
  ['code spans', '`{a}` `{` and `}` `<Card>` `&lt;` `{#if`', '{a} { and } <Card> &lt; {#if'],
  [
    'fences',
    '```svelte\n<script>${a}\\n`</script>\n{#if a}\n```',
    '<script>${a}\\n`</script>\n{#if a}\n',
  ],
  ['indented code', '    <Card>{a}', '<Card>{a}\n'],
  ['bare URLs', 'https://x.test/{a} <https://x.test/{a}>', 'https://x.test/{a} https://x.test/{a}'],
  ['comments', 'x<!-- {#if a} <Card> -->y\n\n<!--\n\n<script>\n\n-->', 'xy'],
  ['text that looks like a placeholder', 'x<!--sveltedown:0-->{a}', 'x1'],
])('does not read %s as Svelte', async (_, text, expected) => {
  expect(await shown(text)).toBe(expected);
});

test('leaves titles, descriptions and undeclared names in URLs alone', async () => {
  expect(await html(`${script('let a;')}[x](/{b} "{a}") ![{a} <b>](/i)`)).toBe(
    '<p><a href="/%7Bb%7D" title="{a}">x</a> <img src="/i" alt="{a} &lt;b>"/></p>',
  );
});

test('a byte-order mark or CRLF changes nothing', async () => {
  const text =
    '---\nt: |\n  a\n  b\n---\n<script>\nlet a = `1\n2`;\n</script>\n\n{#if a}\n# {t}\n{/if}\n\n```\nx\n```\n';
  const { code, map } = await run(text);
  for (const variant of [
    `\uFEFF${text}`,
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
  ]) {
    expect(await run(variant)).toMatchObject({ code, map: { mappings: map.mappings } });
  }
});

test.each([true, false])('any prose compiles, with svelte: %s', async (svelte) => {
  const property = fc.asyncProperty(prose, async (text) => {
    expect(await html(`${text}\n\n-->\n\n</pre></textarea>\n\nlast`, { svelte })).toContain('last');
  });
  await fc.assert(property, settings(300));
});

test('markdown and Svelte nest in any way, and every expression is evaluated', async () => {
  const property = fc.asyncProperty(file, async (text) => {
    expect(await shown(text)).not.toMatch(/\{[#:/]|\{a\*|\{a ?\||<\/?(Card|Badge|Show)/);
  });
  await fc.assert(property, settings(150));
});
