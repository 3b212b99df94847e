<script lang="ts">
  import { Chat } from '@ai-sdk/svelte';
  import { DefaultChatTransport } from 'ai';
  import { AppendOnly } from 'sveltedown';
  import { fetch } from '../mock-server.js';

  const transport = new DefaultChatTransport({
    api: '/api/chat',
    fetch,
  });
  const chat = new Chat({ transport });
  const busy = $derived(
    ['submitted', 'streaming'].includes(chat.status),
  );
  const ask = () => chat.sendMessage({ text: 'How do I make coffee?' });
</script>

<button onclick={ask} disabled={busy}>Ask</button>

{#each chat.messages as message (message.id)}
  {@const live = busy && message.id === chat.lastMessage?.id}
  {#each message.parts as part, index (index)}
    {#if part.type === 'text'}
      {@const streaming = live && part.state === 'streaming'}
      <AppendOnly content={part.text} {streaming} caret />
    {/if}
  {/each}
{/each}
