import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Component } from 'svelte';
import { compile } from 'svelte/compiler';

const require = createRequire(import.meta.url);

function toUrl(source: string, filename: string, read: (path: string) => string): string {
  const { code } = compile(source, { filename, generate: 'server' }).js;
  const linked = code.replace(
    /^(import (?:[^;'"]*? from )?)(['"])(.+?)\2;/gm,
    (_, head, __, name) => {
      const path = resolve(dirname(filename), name);
      const url = name.startsWith('.')
        ? toUrl(read(path), path, read)
        : pathToFileURL(require.resolve(name));
      return `${head}"${url}";`;
    },
  );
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
