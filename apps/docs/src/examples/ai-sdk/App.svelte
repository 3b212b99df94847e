<script lang="ts">
  import { Chat } from '@ai-sdk/svelte';
  import { DefaultChatTransport } from 'ai';
  import { AppendOnly } from 'sveltedown';
  import { fetch } from '../mock-server.js';

  const chat = new Chat({
    transport: new DefaultChatTransport({ api: '/api/chat', fetch }),
  });
  const busy = $derived(
    ['submitted', 'streaming'].includes(chat.status),
  );
  const isArriving = (id: string) =>
    busy && id === chat.lastMessage?.id;
  const ask = () => chat.sendMessage({ text: 'How do I make coffee?' });
</script>

<button onclick={ask} disabled={busy}>Ask</button>
<button onclick={() => chat.stop()} disabled={!busy}>Stop</button>

{#each chat.messages as { id, parts } (id)}
  {#each parts as part, index (index)}
    {#if part.type === 'text'}
      <AppendOnly
        content={part.text}
        streaming={part.state === 'streaming' && isArriving(id)}
        incomplete={part.state === 'streaming' && !isArriving(id)}
        idPrefix="{id}-{index}-"
        caret
      />
    {/if}
  {/each}
{/each}

{#if chat.error}<p role="alert">{chat.error.message}</p>{/if}
