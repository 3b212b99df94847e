<script lang="ts">
  import { cardPath, toUrl, type PageInfo } from './pages.js';

  let { path, title, description }: PageInfo = $props();
</script>

<svelte:head>
  <title>{title} · sveltedown</title>
  <meta name="description" content={description} />
  <meta property="og:site_name" content="sveltedown" />
  <meta property="og:type" content="website" />
  <meta property="og:title" content={title} />
  <meta property="og:description" content={description} />
  <meta property="og:url" content={toUrl(path)} />
  <meta property="og:image" content={toUrl(cardPath(path))} />
  <meta name="twitter:card" content="summary_large_image" />
</svelte:head>
