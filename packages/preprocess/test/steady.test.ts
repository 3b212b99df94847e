import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { preprocess } from 'svelte/compiler';
import { afterEach, expect, test, vi } from 'vitest';
import { markdown } from '../src/index.js';
import { project, write } from './support.js';

afterEach(() => vi.unstubAllEnvs());

let calls = 0;
const unsteady = () => (tree) =>
  void tree.children.push({ type: 'text', value: `call ${++calls}` });

function setUp(files = {}) {
  const root = project({ 'page.md': '', 'Post.svelte': '', ...files });
  const create = (options) => {
    const paths = { dir: join(root, 'lib'), layout: join(root, 'Post.svelte') };
    const preprocessor = markdown({ ...paths, rehypePlugins: [unsteady], ...options });
    return async (text = '# A', file = 'page.md') => {
      const { code, map } = await preprocess(text, preprocessor, { filename: join(root, file) });
      return JSON.stringify({ code, map });
    };
  };
  return { root, create, compile: create() };
}

test('a file gives the same code and map each time, until it changes', async () => {
  const { compile } = setUp();
  const [first, second] = await Promise.all([compile(), compile()]);
  expect([second, await compile()]).toEqual([first, first]);
  expect(await compile('# B')).toContain('>B<');
  // Only the latest is kept.
  expect(await compile()).not.toBe(first);
});

test('a change to the components folder or the layout is seen', async () => {
  const { root, compile } = setUp();
  await compile();
  write(root, { 'lib/prose/H1.svelte': '<script>let { children } = $props();</script>' });
  expect(await compile()).toContain('H1.svelte');
  expect(await compile()).not.toContain('node=');
  write(root, { 'lib/prose/H1.svelte': '<script>let { node } = $props();</script>' });
  expect(await compile()).toContain('node=');

  await compile('<Card />');
  write(root, { 'lib/Card.svelte': '' });
  expect(await compile('<Card />')).toContain('Card.svelte');
  rmSync(join(root, 'Post.svelte'));
  await expect(compile('<Card />')).rejects.toThrow('does not exist');
});

test('a build shares results between two loads of its config, but not between two configs', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const { create, compile } = setUp();
  expect(await create()()).toBe(await compile());
  expect(await create({ rehypePlugins: [] })()).not.toContain('call ');
});

test('a dev server that restarts compiles afresh', async () => {
  vi.stubEnv('NODE_ENV', 'development');
  const { create, compile } = setUp();
  expect(await compile()).toBe(await compile());
  expect(await create()()).not.toBe(await compile());
});

test('an editor’s lock file among the components is not read', async () => {
  const { root, compile } = setUp({ 'lib/prose/P.svelte': '' });
  symlinkSync('nowhere', join(root, 'lib/prose/.#P.svelte'));
  expect(await compile()).toContain('>A<');
});

test('a failure is not kept', async () => {
  const transform = vi.fn().mockRejectedValueOnce(new Error('Not now'));
  const compile = setUp().create({ rehypePlugins: [() => () => transform()] });
  await expect(compile()).rejects.toThrow('Not now');
  expect(await compile()).toContain('>A<');
});

test('results of deleted files are let go, and the others stay', async () => {
  const { root, compile } = setUp({ 'gone.md': '' });
  const [kept, gone] = [await compile(), await compile('# A', 'gone.md')];
  rmSync(join(root, 'gone.md'));
  for (let index = 0; index < 70; index++) await compile('', `${index}.md`);
  expect(await compile()).toBe(kept);
  expect(await compile('# A', 'gone.md')).not.toBe(gone);
});
