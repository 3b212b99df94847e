<script lang="ts">
  import type { PageInfo } from './pages.js';

  let { title, description }: PageInfo = $props();
</script>

<svelte:head>
  <title>{title} · sveltedown</title>
  <meta name="description" content={description} />
</svelte:head>
