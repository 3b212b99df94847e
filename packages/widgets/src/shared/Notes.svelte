<script lang="ts">
  let { notes }: { notes: string[] } = $props();
</script>

{#each notes as note, at (at)}
  <div class="note sveltedown-widget-note" role="note"><bdi>{note}</bdi></div>
{/each}

<style>
  .note {
    padding: 0 1rem 0.625rem;
    color: var(--_muted);
    font-size: 0.8125rem;
    overflow-wrap: anywhere;
  }

  .note:not(:last-child) {
    padding-block-end: 0.125rem;
  }
</style>
