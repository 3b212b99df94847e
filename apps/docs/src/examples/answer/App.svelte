<script lang="ts">
  import { AppendOnly, TextStream } from 'sveltedown';
  import { fetch } from '../mock-server.js';

  let answer = $state<TextStream>();
  const ask = () => (answer = new TextStream(fetch('/api/answer')));
</script>

<button onclick={ask} disabled={answer?.streaming}>Ask</button>

<AppendOnly
  content={answer?.text}
  streaming={answer?.streaming}
  incomplete={answer?.incomplete}
  caret
/>
