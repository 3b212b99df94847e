<script lang="ts">
  import { page } from '$app/state';

  const title = $derived(page.status === 404 ? 'There is no page here' : 'This page failed');
</script>

<svelte:head><title>{title} · sveltedown</title></svelte:head>

<main id="content">
  <p class="eyebrow">Error {page.status}</p>
  <h1 class="display">{title}</h1>
  {#if page.status !== 404}<p>{page.error?.message}</p>{/if}
  <p>Try the search, or <a href="/docs/getting-started">start at the top of the manual</a>.</p>
</main>

<style>
  main {
    max-width: 40rem;
    margin: 18vh auto;
    padding: 0 var(--gutter);
  }

  h1 {
    margin-top: 0.75rem;
    font-size: 2.75rem;
  }
</style>
