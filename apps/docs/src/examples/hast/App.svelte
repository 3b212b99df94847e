<script lang="ts">
  import { Hast } from 'sveltedown';
  import type { load } from './load.server.js';

  let { data }: { data: Awaited<ReturnType<typeof load>> } = $props();
</script>

<Hast node={data.tree}>
  {#snippet em({ children })}
    <mark>{@render children()}</mark>
  {/snippet}
</Hast>
