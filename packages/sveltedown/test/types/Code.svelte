<script lang="ts">
  import type { FenceArg } from '../../src/index.js';

  let { code }: FenceArg = $props();
</script>

<pre>{code}</pre>
