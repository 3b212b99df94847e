import { highlight } from '#lib/server/examples.js';
import { readSourceFile } from '#lib/server/source-files.js';

export async function load() {
  const names = ['Answer.svelte', 'Chat.svelte', 'conversation.svelte.ts', 'chat.css'];
  const files = names.map((name) => highlight(readSourceFile('ChatFile', name)));
  return { files: await Promise.all(files) };
}
