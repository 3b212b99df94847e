import { highlight } from '#lib/server/examples.js';

const sources = import.meta.glob<string>('/src/lib/chat/*.{svelte,ts,css}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export async function load() {
  const names = ['Answer.svelte', 'Chat.svelte', 'conversation.svelte.ts', 'chat.css'];
  const files = names.map((name) =>
    highlight({
      name,
      lang: name.split('.').at(-1)!,
      code: sources[`/src/lib/chat/${name}`].trimEnd(),
    }),
  );
  return { files: await Promise.all(files) };
}
