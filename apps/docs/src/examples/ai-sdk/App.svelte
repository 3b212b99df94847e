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
<button onclick={() => chat.stop()} disabled={!busy}>Stop</button>

{#each chat.messages as message (message.id)}
  {@const live = busy && message.id === chat.lastMessage?.id}
  {#each message.parts as part, index (index)}
    {#if part.type === 'text'}
      {@const unfinished = part.state === 'streaming'}
      <AppendOnly
        content={part.text}
        streaming={unfinished && live}
        incomplete={unfinished && !live}
        idPrefix="{message.id}-{index}-"
        caret
      />
    {/if}
  {/each}
{/each}
