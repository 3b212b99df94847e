<!--
  @component
  A bar above content that takes the rest of the room.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { bar, children }: { bar: Snippet; children: Snippet } = $props();
</script>

<div class="pane">
  <div class="bar">{@render bar()}</div>
  {@render children()}
</div>

<style>
  .pane {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
  }

  .bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
    height: 2.5rem;
    padding: 0 var(--gutter);
    overflow: hidden;
    border-bottom: 1px solid var(--line);
    color: var(--muted);
    font: 0.78rem var(--mono);
    white-space: nowrap;
  }
</style>
