<script>
  import { AppendOnly } from 'sveltedown';
  import { widgets } from '../src/index.js';

  let { content, streaming = false, incomplete = false, options = {}, before = [] } = $props();
</script>

<AppendOnly {content} {streaming} {incomplete} extensions={[...before, widgets({ ...options })]} />
