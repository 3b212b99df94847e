<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children?: Snippet } = $props();
</script>

<details open>
  <summary>Thoughts</summary>
  {@render children?.()}
</details>
