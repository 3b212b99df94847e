<!--
  @component
  Highlighted code in a box that scrolls.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

<div>{@render children()}</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;

    :global(pre) {
      margin: 0;
      padding: 0.9rem 1.1rem;
      overflow: auto;
      font-size: 0.8rem;
      line-height: 1.65;
      outline-offset: -2px;
      scrollbar-width: thin;
      tab-size: 2;
    }
  }
</style>
