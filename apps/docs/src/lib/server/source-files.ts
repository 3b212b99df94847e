/* `<ChatFile name="…" />` on a line of a page stands for a code block that holds that file. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { PreprocessorGroup } from 'svelte/compiler';
import type { ExampleFile } from './examples.js';

/** By tag, from the working directory. turbo.json lists those outside this app. */
const folders: Record<string, string> = { BlogFile: '../blog', ChatFile: 'src/lib/chat' };

const fileTag = new RegExp(`^<(${Object.keys(folders).join('|')}) name="([^"]+)" />$`, 'gm');

export function readSourceFile(tag: string, name: string): ExampleFile {
  const code = readFileSync(resolve(folders[tag], name), 'utf8').trimEnd();
  return { name, lang: name.split('.').at(-1)!, code };
}

export function fileAsMarkdown({ name, lang, code }: ExampleFile): string {
  const fence = '````';
  return `${fence}${lang} title="${name}"\n${code}\n${fence}`;
}

/** A page with its files written out, and their paths. */
export function withSourceFiles(page: string): { code: string; dependencies: string[] } {
  const dependencies: string[] = [];
  const code = page.replace(fileTag, (_, tag: string, name: string) => {
    dependencies.push(resolve(folders[tag], name));
    return fileAsMarkdown(readSourceFile(tag, name));
  });
  return { code, dependencies };
}

export const sourceFiles: PreprocessorGroup = {
  name: 'source-files',
  markup: ({ content, filename }) =>
    filename?.endsWith('.md') ? withSourceFiles(content) : undefined,
};
