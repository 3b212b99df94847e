<script lang="ts">
  import type { FenceArg } from 'sveltedown';

  let { code, meta }: FenceArg = $props();

  // The body is the author's text, so take only what is a colour.
  const colors = $derived(code.match(/#[\da-f]{6}\b/gi) ?? []);
</script>

<figure>
  <svg viewBox="0 0 {colors.length * 2} 1" aria-hidden="true">
    {#each colors as fill, index (index)}
      <rect x={index * 2} width="2" height="1" {fill} />
    {/each}
  </svg>
  <figcaption>{meta.title}</figcaption>
</figure>
