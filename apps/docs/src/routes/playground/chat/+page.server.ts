import { loadChatFiles } from '#lib/server/chat-files.js';

export async function load() {
  const names = ['Answer.svelte', 'Chat.svelte', 'conversation.svelte.ts', 'chat.css'];
  return { files: await loadChatFiles(names) };
}
