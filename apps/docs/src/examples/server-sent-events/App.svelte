<script lang="ts">
  import { AppendOnly, TextStream } from 'sveltedown';
  import { fetch } from '../mock-server.js';
  import { textOfEvents } from './events.js';

  let answer = $state<TextStream>();

  function ask() {
    const request = fetch('/api/events', { method: 'POST' });
    answer = new TextStream(request.then(textOfEvents));
  }
</script>

<button onclick={ask} disabled={answer?.streaming}>Ask</button>

<AppendOnly
  content={answer?.text}
  streaming={answer?.streaming}
  incomplete={answer?.incomplete}
  fade
/>

{#if answer?.error}<p role="alert">{answer.error.message}</p>{/if}
