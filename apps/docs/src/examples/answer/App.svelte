<script lang="ts">
  import { AppendOnly, TextStream } from 'sveltedown';
  import { fetch } from '../mock-server.js';

  let answer = $state<TextStream>();

  function ask() {
    const response = fetch('/api/answer', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ question: 'How do I make coffee?' }),
    });
    answer = new TextStream(response);
  }
</script>

<button onclick={ask} disabled={answer?.streaming}>Ask</button>

<AppendOnly
  content={answer?.text}
  streaming={answer?.streaming}
  incomplete={answer?.incomplete}
  caret
/>

{#if answer?.error}<p role="alert">{answer.error.message}</p>{/if}
