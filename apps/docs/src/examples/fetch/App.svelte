<script lang="ts">
  import { onDestroy } from 'svelte';
  import { AppendOnly, stickToBottom, TextStream } from 'sveltedown';
  import { fetch } from '../mock-server.js';

  let answer = $state<TextStream>();

  function ask() {
    answer?.abort();
    const response = fetch('/api/answer', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ question: 'How do I make coffee?' }),
    });
    answer = new TextStream(response);
  }

  onDestroy(() => answer?.abort());
</script>

<button onclick={ask}>Ask</button>
<button onclick={answer?.abort} disabled={!answer?.streaming}>
  Stop
</button>

<div style="max-height: 20rem; overflow: auto" {@attach stickToBottom}>
  <AppendOnly
    content={answer?.text}
    streaming={answer?.streaming}
    incomplete={answer?.incomplete}
    caret
  />
</div>

{#if answer?.error}<p role="alert">{answer.error.message}</p>{/if}
