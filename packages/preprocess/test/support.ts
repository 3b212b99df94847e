import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { compile, preprocess } from 'svelte/compiler';
import { render as renderComponent } from 'svelte/server';
import { afterAll } from 'vitest';
import { markdown } from '../src/index.js';
import { load, tidy } from '../scripts/evaluate.ts';

// Inside node_modules, so that a project finds this package's dependencies and git ignores it.
const scratch = resolve(import.meta.dirname, '../node_modules/.scratch');
const made = [];
afterAll(() => made.forEach((dir) => rmSync(dir, { recursive: true, force: true })));

export function write(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

export function project(files = {}, parent = scratch) {
  mkdirSync(parent, { recursive: true });
  const root = mkdtempSync(join(parent, 'project-'));
  made.push(root);
  write(root, files);
  return root;
}

const library = {
  'lib/Card.svelte':
    '<script>let { title, children } = $props();</script><section {title}>{@render children?.()}</section>',
  'lib/Badge.svelte':
    '<script>let { children } = $props();</script><mark>{@render children?.()}</mark>',
  'lib/Show.svelte':
    '<script>let props = $props();</script><output>{JSON.stringify(props)}</output>',
};
const shared = project(library);

/** Compiles a file for the browser and for the server, and renders it. */
export async function run(text, { files, props = {}, runes, ...options } = {}) {
  const root = files ? project({ ...library, ...files }) : shared;
  const filename = join(root, 'page.md');
  if (typeof options.layout === 'function') options.layout = options.layout(root);
  const warned = [];
  const onwarn = ({ message }) => warned.push(message.replaceAll(`${root}/`, ''));
  const preprocessor = markdown({ dir: join(root, 'lib'), onwarn, ...options });
  const { code, map, dependencies } = await preprocess(text, preprocessor, { filename });
  const { warnings } = compile(code, { filename, runes });
  const module = await load(code, filename, (path) => readFileSync(path, 'utf8'));
  const { body, head } = await renderComponent(module.default, { props });
  const page = { html: tidy(body), head: tidy(head) };
  return { ...module, ...page, root, code, map, dependencies, warnings, warned };
}

export const html = async (text, options) => (await run(text, options)).html;
export const script = (code) => `<script>${code}</script>\n\n`;
