<script>
  import { TextStream } from '../../../src/index.js';

  let { source } = $props();

  // svelte-ignore state_referenced_locally
  const answer = new TextStream(source);
</script>

<p aria-busy={answer.streaming}>{answer.text}</p>
