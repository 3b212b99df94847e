import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import * as fc from 'fast-check';
import { compile, preprocess } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { markdown } from '../src/index.js';
import { file, settings } from './generate.ts';
import { project, run } from './support.js';

test.each([
  [
    'bad YAML',
    '---\na:\n  b: c: d\n---',
    'page.md:3:6: The front matter is not YAML: Nested mappings',
  ],
  [
    'a repeated key',
    '---\na: 1\na: 2\n---',
    'page.md:3:1: The front matter is not YAML: Map keys must be unique',
  ],
  [
    'an unknown alias',
    '---\na: *b\n---',
    'page.md:2:1: The front matter is not YAML: Unresolved alias',
  ],
  [
    'a value that contains itself',
    '---\na: &a [*a]\n---',
    'page.md:1:1: The front matter cannot be exported',
  ],
  [
    'unclosed front matter',
    '---\ntitle: A\n\nText',
    'page.md:1:1: The front matter is never closed',
  ],
  [
    'an unclosed block',
    '---\na: 1\n---\n\n{#if a}\nText',
    'page.md:5:1: {#if} is never closed. Add {/if}',
  ],
  [
    'an unclosed inner block',
    '<Card>\n{#each [] as x}\n</Card>',
    'page.md:2:1: {#each} is never closed',
  ],
  [
    'an unclosed component',
    'Text\n\nA <Card> b',
    'page.md:3:3: <Card> is never closed. Add </Card>',
  ],
  ['an unclosed brace', 'Text\n\n{#if a\nText\n{/if}', 'page.md:3:1: {#if …} has no closing brace'],
  ['an unclosed script', 'Text\n\n<script>\nlet a;', 'page.md:3:1: <script> is never closed'],
  ['an unclosed container', 'Text\n\n:::card\nText', 'page.md:3:1: :::card is never closed'],
  ['a stray end', 'Text\n\n{/each}', 'page.md:3:1: {/each} belongs to no open block'],
  ['a stray branch', 'Text {:else}', 'page.md:1:6: {:else} belongs to no open block'],
  [
    'a block that leaves its item',
    '- {#if 1}\n- b\n{/if}',
    'page.md:1:3: {#if} opens inside a <li> and must close there',
  ],
  [
    'an unknown layout',
    '---\na: 1\nlayout: post\n---',
    'page.md:3:1: There is no layout named "post"',
  ],
  [
    'a missing layout',
    '---\nlayout: ./No.svelte\n---',
    'page.md:2:1: The layout "./No.svelte" does not exist',
  ],
  [
    'a layout that is no name',
    '---\nlayout: [1]\n---',
    'page.md:2:1: layout must be a name, a path or false',
  ],
])('names the file, the line and the cause of %s', async (_, text, message) => {
  await expect(run(text)).rejects.toThrow(message);
});

test('names a missing layout of the options', async () => {
  await expect(run('x', { layout: 'No.svelte' })).rejects.toThrow(
    'page.md:1:1: The layout "No.svelte" does not exist',
  );
});

test("passes on a plugin's error, with its place", async () => {
  const plugin = () => (tree, file) => file.fail('No second block', tree.children[1]);
  await expect(run('---\na: 1\n---\nOne\n\nTwo', { remarkPlugins: [plugin] })).rejects.toThrow(
    /page\.md:6:1: .*No second block/,
  );
});

test('reads UTF-16 with a byte-order mark, and refuses other encodings', async () => {
  const root = project({
    'wide.md': Buffer.from('\uFEFF# Café', 'utf16le'),
    'latin.md': Buffer.from('One\n\nCafé', 'latin1'),
    'unmarked.md': Buffer.from('# Cafe', 'utf16le'),
  });
  const compileFile = (name) =>
    markdown().markup({
      filename: join(root, name),
      content: readFileSync(join(root, name), 'utf8'),
    });
  expect((await compileFile('wide.md')).code).toContain('>Café</h1>');
  await expect(compileFile('latin.md')).rejects.toThrow(
    'latin.md:3:4: The encoding of this file is not UTF-8',
  );
  await expect(compileFile('unmarked.md')).rejects.toThrow('is not UTF-8');
});

describe("Svelte's own errors", () => {
  const before =
    '---\na: 1\n---\n\n<script>\n  let b = 1;\n</script>\n\nTitle\n=====\n\n- a\n- b\n\n| h |\n| - |\n| c |\n\n```\nx\n```\n\n';
  const layout = join(project({ 'L.svelte': '' }), 'L.svelte');

  test.each([
    ['a block', `${before}{#if b + @}\nx\n{/if}`],
    ['an attribute', `${before}Some\ntext & <b\n  title={b + @}>x</b>`],
    ['a quote', `${before}> x\n>\n> {@html b + @}`],
    ['a script', before.replace('= 1;', '= 1;\n  b + @;')],
    ['a script at the end', '# A\n\ntext\n\n<script>\n  1 + @\n</script>'],
    ['a fence', 'Text\n\n```js exec\nlet c;\nc + @\n```'],
    ['an example', `${before}\`\`\`svelte exec\n<i>\n  {b + @}\n</i>\n\`\`\``],
  ])('point at the line of %s, with or without the source map', async (_, marked) => {
    const text = marked.replace('@}', '*}').replace(/@(?!html)/, '*');
    const lines = text.split('\n');
    const line = lines.findIndex((each) => each.includes('+ *')) + 1;
    const { code, map } = await preprocess(text, markdown({ layout }), { filename: 'page.md' });

    let start;
    try {
      compile(code, {});
    } catch (error) {
      start = error.start;
    }
    expect(start.line).toBe(line);
    expect(originalPositionFor(new TraceMap(map), start)).toMatchObject({
      source: 'page.md',
      line,
      column: lines[line - 1].indexOf('*'),
    });
  });
});

test('whatever comes before it, an expression is on the same line in the output', async () => {
  const lineOf = (text) => text.slice(0, text.indexOf('{a + 99}')).split('\n').length;
  const preprocessor = markdown();
  const extra = fc.constantFrom(
    '',
    'a  \nb',
    ':::details[T]\nx\n:::',
    '- a\n  - b\n    - c',
    '> - a\n>\n> - b',
    '- [ ] a',
    '1. a\n   ```\n   x\n   ```',
    '    x',
    '<b>\nx\n</b>',
  );
  const property = fc.asyncProperty(file, extra, async (...parts) => {
    const content = `<script>let a, Card, Badge, Show;</script>\n\n${parts.join('\n\n')}\n\n{a + 99}`;
    const { code } = await preprocessor.markup({ content, filename: 'page.md' });
    expect(lineOf(code)).toBe(lineOf(content));
  });
  await fc.assert(property, settings(200));
});
