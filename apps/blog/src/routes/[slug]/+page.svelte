<script lang="ts">
  import Byline from '#lib/Byline.svelte';
  import { coverUrl } from '#lib/covers.js';

  let { data } = $props();

  const { title, summary, cover, date, minutes } = $derived(data.metadata);
  const sections = $derived(data.headings.filter(({ depth }) => depth === 2));
</script>

<svelte:head>
  <title>{title}</title>
  <meta name="description" content={summary} />
</svelte:head>

<article>
  <header>
    <Byline {date} {minutes} />
    <h1>{title}</h1>
    <img class="cover" src={coverUrl(cover)} alt="" />
  </header>
  <nav aria-label="Contents">
    {#each sections as { id, text } (id)}<a href="#{id}">{text}</a>{/each}
  </nav>
  <div class="sveltedown"><data.Body /></div>
</article>
