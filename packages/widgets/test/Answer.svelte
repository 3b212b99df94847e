<script>
  import { AppendOnly } from 'sveltedown';
  import { widgets } from '../src/index.js';

  let { content, streaming = false, options = {}, before = [] } = $props();
</script>

<AppendOnly {content} {streaming} extensions={[...before, widgets({ ...options })]} />
