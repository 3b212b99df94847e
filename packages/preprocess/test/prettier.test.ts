import * as fc from 'fast-check';
import { format as prettier, version } from 'prettier';
import { expect, test } from 'vitest';
import { outline, parseHtml } from '../scripts/compare.ts';
import * as plugin from '../src/prettier/index.js';
import { file, prose, settings } from './generate.ts';
import { html, script } from './support.js';

// Before 3.6, Prettier prefers its own parser for `.md`, so the manual says to name ours.
const isOld = Number(version.split('.')[1]) < 6;
const parser = isOld ? 'sveltedown' : undefined;

const format = (text, options) =>
  prettier(text, { filepath: 'a.md', parser, plugins: [plugin], ...options });

test.each([
  [
    'front matter, scripts and styles as code',
    '---\ntitle:   A\n---\n<script lang="ts">let a:number=1</script>\n\n\n<style>p{color:red}</style>',
    '---\ntitle: A\n---\n\n<script lang="ts">\n  let a: number = 1;\n</script>\n\n<style>\n  p {\n    color: red;\n  }\n</style>\n',
  ],
  [
    'a template with its lines as they are',
    '<script>let a=`x\ny`</script>',
    '<script>\n  let a = `x\ny`;\n</script>\n',
  ],
  [
    'a broken script as it is',
    '<script>let  = </script>\n\n* a',
    '<script>let  = </script>\n\n- a\n',
  ],
  ['prose as markdown', '#  Title\n* *a*  __b__\n* c', '# Title\n\n- _a_ **b**\n- c\n'],
  [
    'expressions and tags intact',
    '*a*  {a*b*c}  <X  y={_a_ *  2}>*b*</X>',
    '_a_ {a*b*c} <X  y={_a_ *  2}>_b_</X>\n',
  ],
  [
    'nested markdown at its indentation',
    '<Card\n  a={1}\n>\n\t{#if a}\n\t\t* x\n\t\t* y\n\t{/if}\n</Card>',
    '<Card\n  a={1}\n>\n\t{#if a}\n\t\t- x\n\t\t- y\n\t{/if}\n</Card>\n',
  ],
  [
    'a table around its expressions',
    '|a|b|\n|-|-|\n|{one || two}|x|',
    '| a            | b   |\n| ------------ | --- |\n| {one || two} | x   |\n',
  ],
  ['the inside of a container', ':::tip[*T*]{a=b}\n* x\n:::', ':::tip[*T*]{a=b}\n- x\n:::\n'],
  ['a list with a component in it', '* a\n\n  <X  b />\n* c', '- a\n\n  <X  b />\n\n- c\n'],
  [
    'code blocks with their code as it is',
    '~~~js exec echo\nlet  a=1\n~~~',
    '```js exec echo\nlet  a=1\n```\n',
  ],
  [
    'math as it is',
    '*a* $x_{i} * y_{j}$\n\n$$\n{a} * b\n$$',
    '_a_ $x_{i} * y_{j}$\n\n$$\n{a} * b\n$$\n',
  ],
  [
    'footnotes and references across tags',
    '*a*[^1] [b]\n\n<X />\n\n[^1]:   n\n\n[b]:   /u',
    '_a_[^1] [b]\n\n<X />\n\n[^1]: n\n\n[b]: /u\n',
  ],
  [
    'nothing that is ignored',
    '<!-- prettier-ignore -->\n*  a\n\n#  b',
    '<!-- prettier-ignore -->\n*  a\n\n# b\n',
  ],
  ['an empty file', '\n\n', ''],
])('formats %s', async (_, text, expected) => {
  expect(await format(text)).toBe(expected);
  expect(await format(expected)).toBe(expected);
});

test('formats a table with a block among its rows, which an old Prettier leaves as typed', async () => {
  const text = '|a|b|\n|-|-|\n{#each l as n}\n|{n}|x|\n{/each}';
  const expected = isOld
    ? `${text}\n`
    : '| a   | b   |\n| --- | --- |\n{#each l as n}\n| {n} | x   |\n{/each}\n';
  expect(await format(text)).toBe(expected);
  expect(await format(expected)).toBe(expected);
});

test("follows Prettier's options", async () => {
  const options = {
    useTabs: true,
    singleQuote: true,
    semi: false,
    endOfLine: 'crlf',
    proseWrap: 'always',
    printWidth: 20,
  };
  expect(
    await format('<script>let a="x";</script>\n\none two {a + " " + a} three four', options),
  ).toBe(
    '<script>\r\n\tlet a = \'x\'\r\n</script>\r\n\r\none two\r\n{a + " " + a} three\r\nfour\r\n',
  );
});

test('is found by its name, and wins over the built-in markdown parser', async () => {
  const plugins = ['@sveltedown/preprocess/prettier'];
  const text = await prettier('*a* {a*b*c} <X  y={2} />', { filepath: 'a.md', parser, plugins });
  expect(text).toBe('_a_ {a*b*c} <X  y={2} />\n');
});

test('names the line of bad front matter', async () => {
  await expect(format('---\na: 1\na: 2\n---')).rejects.toThrow('a.md:3:1');
});

test.each([
  ['files with Svelte', file],
  ['any prose', prose],
])('settles at once and never changes what %s render', async (_, texts) => {
  const rendered = async (text) => outline(parseHtml(await html(text)));
  const wrap = fc.constantFrom('preserve', 'always', 'never');
  await fc.assert(
    fc.asyncProperty(texts, wrap, async (body, proseWrap) => {
      const text = script('let a=2') + body;
      const once = await format(text, { proseWrap, printWidth: 30 });
      expect(await format(once, { proseWrap, printWidth: 30 })).toBe(once);
      expect(await rendered(once)).toBe(await rendered(text));
    }),
    settings(60),
  );
});
