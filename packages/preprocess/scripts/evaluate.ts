import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import type { Component } from 'svelte';
import { compile } from 'svelte/compiler';

const require = createRequire(import.meta.url);

const toDataUrl = (code: string) =>
  `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;

function toUrl(source: string, filename: string, read: (path: string) => string): string {
  const { code } = compile(source, { filename, generate: 'server' }).js;
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  let linked = code;
  for (const { source } of body.filter((node) => node.type === 'ImportDeclaration').reverse()) {
    const name = String(source.value);
    const path = resolve(dirname(filename), name);
    const url = !name.startsWith('.')
      ? pathToFileURL(require.resolve(name))
      : /\.(svelte|md)$/.test(name)
        ? toUrl(read(path), path, read)
        : toDataUrl(`export default ${JSON.stringify(`/built/${basename(name).split('?')[0]}`)}`);
    linked = `${linked.slice(0, source.start)}"${url}"${linked.slice(source.end)}`;
  }
  return toDataUrl(linked);
}

/**
 * Compiles a component for the server and imports it, with the components that it imports. Any
 * other file of the project becomes the URL `/built/name`.
 */
export function load(source: string, filename: string, read: (path: string) => string = () => '') {
  return import(/* @vite-ignore */ toUrl(source, filename, read)) as Promise<{
    default: Component;
  }>;
}

/** Server output without Svelte's marks for hydration. */
export function tidy(html: string): string {
  return html.replace(/<!--[^]*?-->/g, '').trim();
}
