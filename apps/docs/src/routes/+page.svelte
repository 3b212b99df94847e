<script lang="ts">
  import Head from '#lib/site/Head.svelte';
  import { front } from '#lib/site/pages.js';
</script>

<Head {...front} />

<main id="content">
  <h1 class="display">{front.title}</h1>
  <a href="/playground/markdown">Open the playground</a>
</main>
