import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import type { Component } from 'svelte';
import { compile } from 'svelte/compiler';

const require = createRequire(import.meta.url);

function toUrl(source: string, filename: string, read: (path: string) => string): string {
  const { code } = compile(source, { filename, generate: 'server' }).js;
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  let linked = code;
  for (const { source } of body.filter((node) => node.type === 'ImportDeclaration').reverse()) {
    const name = String(source.value);
    const path = resolve(dirname(filename), name);
    const url = name.startsWith('.')
      ? toUrl(read(path), path, read)
      : pathToFileURL(require.resolve(name));
    linked = `${linked.slice(0, source.start)}"${url}"${linked.slice(source.end)}`;
  }
  return `data:text/javascript;base64,${Buffer.from(linked).toString('base64')}`;
}

/** Compiles a component for the server and imports it, with the components that it imports. */
export function load(source: string, filename: string, read: (path: string) => string = () => '') {
  return import(/* @vite-ignore */ toUrl(source, filename, read)) as Promise<{
    default: Component;
  }>;
}

/** Server output without Svelte's marks for hydration. */
export function tidy(html: string): string {
  return html.replace(/<!--[^]*?-->/g, '').trim();
}
