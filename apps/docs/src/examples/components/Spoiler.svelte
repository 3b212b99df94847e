<script lang="ts">
  import type { RendererArg } from 'sveltedown';

  let { children }: RendererArg<'blockquote'> = $props();
</script>

<details>
  <summary>Show the answer</summary>
  {@render children()}
</details>
