<!-- What rehype-external-links does, for a renderer that cannot take it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { href = '', children }: { href?: string; children?: Snippet } = $props();
  const external = $derived(/^https?:/.test(href) ? { target: '_blank', rel: 'nofollow' } : {});
</script>

<a {href} {...external}>{@render children?.()}</a>
