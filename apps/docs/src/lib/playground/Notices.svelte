<script lang="ts">
  import type { Workbench } from './workbench.svelte.js';

  let { bench }: { bench: Workbench } = $props();
</script>

{#if bench.problem}
  <p class="problem" role="alert">
    {bench.problem}
    <button class="button" onclick={() => (bench.problem = undefined)}>Dismiss</button>
  </p>
{/if}

{#if bench.needsConsent}
  <p role="status">
    Remote images are not loaded, since that tells another site you are here.
    <button class="button" onclick={() => (bench.remoteImages = true)}>Allow remote images</button>
  </p>
{/if}

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.4rem 1rem;
    margin: 0;
    padding: 0.45rem var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--well);
    font-size: 0.9rem;
    overflow-wrap: anywhere;
  }

  .problem {
    color: var(--danger);
  }
</style>
