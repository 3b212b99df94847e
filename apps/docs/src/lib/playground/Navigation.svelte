<script lang="ts">
  import {
    appendOnlyPlayground,
    chatPlayground,
    markdownPlayground,
    type PageInfo,
  } from '#lib/site/pages.js';

  let { current }: { current: PageInfo } = $props();

  const playgrounds = {
    '<Markdown>': markdownPlayground,
    '<AppendOnly>': appendOnlyPlayground,
    Chat: chatPlayground,
  };
</script>

<nav aria-label="Playgrounds">
  {#each Object.entries(playgrounds) as [name, { path }] (path)}
    <a href={path} aria-current={path === current.path ? 'page' : undefined}>{name}</a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    margin-right: auto;
    padding: 2px;
    border-radius: 0.55rem;
    background: var(--well);
    font: 0.8rem var(--mono);

    a {
      padding: 0.42rem 0.65rem;
      border-radius: 0.45rem;
      color: var(--muted);
      text-decoration: none;
    }

    [aria-current] {
      background: var(--sheet);
      box-shadow: 0 0 0 1px var(--line);
      color: var(--ink);
    }
  }
</style>
