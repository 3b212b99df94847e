<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { seriesColor } from './palette.js';

  interface Props {
    names: string[];
    label: string;
    /** Given this, each entry is a button that hides its series. */
    hidden?: SvelteSet<string>;
  }

  let { names, label, hidden }: Props = $props();
</script>

{#snippet entry(name: string, index: number)}
  <i style:background={seriesColor(index)}></i><bdi>{name}</bdi>
{/snippet}

<div class="sveltedown-widget-legend" role="group" aria-label={label}>
  {#each names as name, index (index)}
    {#if hidden}
      <button
        type="button"
        aria-pressed={!hidden.has(name)}
        onclick={() => hidden.delete(name) || hidden.add(name)}
      >
        {@render entry(name, index)}
      </button>
    {:else}
      <span>{@render entry(name, index)}</span>
    {/if}
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1rem;
    padding: 0.625rem 1rem 0;
    color: var(--_muted);
    font-size: 0.8125rem;
  }

  button,
  span {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    min-block-size: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    overflow-wrap: anywhere;
  }

  button {
    cursor: pointer;
  }

  [aria-pressed='false'] {
    text-decoration: line-through;
  }

  [aria-pressed='false'] i {
    opacity: 0.25;
  }

  i {
    flex: none;
    inline-size: 0.625rem;
    block-size: 0.625rem;
    border-radius: 0.1875rem;
    forced-color-adjust: none;
  }
</style>
