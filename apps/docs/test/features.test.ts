import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { features } from '../src/lib/playground/features/list.ts';
import { svelteSource } from '../src/lib/playground/features/svelte-source.ts';
import { hasFrontMatter, liftFrontMatter } from '../src/lib/playground/front-matter.ts';

const only = (...ids: string[]) => features.filter(({ id }) => ids.includes(id));

test('the code for all switches at once compiles with no warning', () => {
  const all = features.filter(({ id }) => !features.some(({ replaces }) => replaces === id));
  for (const streamProps of [undefined, ['streaming', 'incomplete', 'smooth']]) {
    expect(compile(svelteSource(all, streamProps), {}).warnings).toEqual([]);
  }
});

test('options of an extension are written into its call', () => {
  const source = svelteSource(only('gfm', 'code', 'code-actions', 'code-transformers', 'alerts'));
  expect(source).toContain('[code({ actions, transformers: [stripes] }), alerts()]');
  expect(source).toContain('{#snippet actions(block)}');
});

test('the code for a stream has its props', () => {
  expect(svelteSource(only('gfm', 'idPrefix'), ['streaming', 'incomplete', 'smooth'])).toContain(
    '<AppendOnly {content} {streaming} {incomplete} smooth idPrefix="answer-" />',
  );
});

test.each([
  ['---\ntitle: A\n---\n# B', true],
  ['--- \n# A comment\n\n"größe": 1\n...', true],
  ['+++\ntitle = "A"\n+++\n', true],
  ['---\n---\nB', true],
  ['---\nA heading\n---\n', false],
  ['---\n\n# A slide\n\n---\n', false],
  ['---\ntitle: never closed\n', false],
  ['A\n\n---\nb: c\n---\n', false],
])('%j has front matter: %s', (text, expected) => {
  expect(hasFrontMatter(text)).toBe(expected);
});

test('blank lines are dropped above front matter, and above nothing else', () => {
  expect(liftFrontMatter('\n\n---\na: b\n---\n')).toBe('---\na: b\n---\n');
  expect(liftFrontMatter('\n    code')).toBe('\n    code');
});
