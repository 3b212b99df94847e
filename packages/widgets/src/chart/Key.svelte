<!--
  @component
  Says what a heatmap's shades, or the sizes of bubbles, stand for.
-->
<script lang="ts">
  import { seriesColor } from '../shared/palette.js';
  import { boundsOf, type Axis } from './data.js';
  import { formatAmount } from './format.js';

  let { axis, kind }: { axis: Axis; kind: 'shade' | 'size' } = $props();

  const [least, most] = $derived(boundsOf(axis.values));
</script>

{#if least <= most}
  <div class="key">
    <bdi>{axis.name}</bdi>
    <span>{formatAmount(axis, least)}</span>
    {#if kind === 'shade'}
      <i class="ramp" style:--_color={seriesColor(0)}></i>
    {:else}
      {#each [6, 11, 16] as size (size)}<i class="bubble" style:inline-size="{size}px"></i>{/each}
    {/if}
    <span>{formatAmount(axis, most)}</span>
  </div>
{/if}

<style>
  .key {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.625rem 1rem 0;
    color: var(--_muted);
    font-size: 0.8125rem;
    direction: ltr;
  }

  bdi {
    font-weight: 600;
  }

  .ramp {
    flex: 0 1 7rem;
    block-size: 0.5rem;
    border-radius: 0.25rem;
    background: linear-gradient(
      90deg,
      color-mix(in srgb, var(--_color) 8%, transparent),
      var(--_color)
    );
    forced-color-adjust: none;
  }

  .bubble {
    flex: none;
    border: 1px solid;
    border-radius: 50%;
    aspect-ratio: 1;
  }
</style>
