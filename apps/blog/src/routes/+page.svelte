<script lang="ts">
  import Byline from '#lib/Byline.svelte';
  import { coverUrl } from '#lib/covers.js';
  import { site } from '#lib/site.js';

  let { data } = $props();
</script>

<svelte:head>
  <title>{site.title}</title>
  <meta name="description" content={site.description} />
</svelte:head>

<h1>{site.description}</h1>
<ol class="posts">
  {#each data.posts as { slug, title, summary, cover, date, minutes } (slug)}
    <li>
      <img class="cover" src={coverUrl(cover)} alt="" />
      <div>
        <Byline {date} {minutes} />
        <h2><a href="/{slug}">{title}</a></h2>
        <p>{summary}</p>
      </div>
    </li>
  {/each}
</ol>
