import { highlight, type ExampleFile } from './examples.js';

export const chatFileTag = /^<ChatFile name="([\w.-]+)" \/>$/gm;

const sources = import.meta.glob<string>('/src/lib/chat/*.{svelte,ts,css}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** One file of the chat playground. */
export function chatFile(name: string): ExampleFile {
  const path = `/src/lib/chat/${name}`;
  if (!(path in sources)) throw new Error(`${path} does not exist.`);
  return { name, lang: name.split('.').at(-1)!, code: sources[path].trimEnd() };
}

export const loadChatFiles = (names: string[]) => Promise.all(names.map(chatFile).map(highlight));
