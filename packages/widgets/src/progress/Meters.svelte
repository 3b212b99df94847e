<script lang="ts">
  import Legend from '../shared/Legend.svelte';
  import type { Labels } from '../shared/options.js';
  import type { Layout } from './meters.js';

  let { type, meters, series, labels }: Layout & { labels: Labels } = $props();

  const dials = {
    radial: { box: '0 0 100 100', path: 'M50 6a44 44 0 0 1 0 88 44 44 0 0 1 0-88', text: 57 },
    semicircle: { box: '0 0 100 52', path: 'M6 50a44 44 0 0 1 88 0', text: 48 },
  };

  const dial = $derived(type === 'bar' ? undefined : dials[type]);
</script>

{#if series.length > 0}<Legend names={series} label={labels.series} />{/if}
<div class={['meters', { dials: dial }]}>
  {#each meters as { label, text, percent, parts }, index (index)}
    <div
      class="meter"
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.min(100, percent)}
      aria-valuetext={text}
    >
      {#if dial}
        <svg viewBox={dial.box} aria-hidden="true">
          <path d={dial.path} />
          {#each parts as { start, size, color }, at (at)}
            <path
              class="arc"
              d={dial.path}
              pathLength="1"
              style:stroke={color}
              style:stroke-dasharray="{size} 2"
              style:stroke-dashoffset={-start}
            />
          {/each}
          <text x="50" y={dial.text}>{percent}%</text>
        </svg>
      {/if}
      <bdi class="label">{label}</bdi>
      {#if !dial || text !== `${percent}%`}<bdi class="value">{text}</bdi>{/if}
      {#if !dial}
        <div class="track">
          {#each parts as { size, color }, at (at)}
            <div style:inline-size="{size * 100}%" style:background={color}></div>
          {/each}
        </div>
      {/if}
    </div>
  {/each}
</div>

<style>
  .meters {
    display: grid;
    gap: 0.875rem;
    padding: 0.875rem 1rem 1rem;
  }

  .meter {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0.25rem 1rem;
    overflow-wrap: anywhere;
  }

  .label {
    font-weight: 500;
  }

  .value {
    color: var(--_muted);
  }

  .track {
    display: flex;
    gap: 1px;
    inline-size: 100%;
    block-size: 0.5rem;
    overflow: hidden;
    border-radius: 0.25rem;
    background: var(--_surface);
    forced-color-adjust: none;
    print-color-adjust: exact;
  }

  .track > div {
    animation: fill 0.6s ease-out;
    transition:
      inline-size 0.4s,
      background 0.4s;
  }

  .dials {
    grid-template-columns: repeat(auto-fit, minmax(5.5rem, 1fr));
  }

  .dials .meter {
    flex-flow: column;
    align-items: center;
    justify-content: start;
    gap: 0;
    text-align: center;
  }

  svg {
    inline-size: min(100%, 7rem);
    margin-block-end: 0.5rem;
  }

  path {
    fill: none;
    stroke: var(--_surface);
    stroke-width: 10;
  }

  .arc {
    animation: sweep 0.6s ease-out;
    transition: all 0.4s;
  }

  text {
    fill: currentColor;
    font-size: 20px;
    font-weight: 600;
    text-anchor: middle;
  }

  @keyframes fill {
    from {
      inline-size: 0;
    }
  }

  @keyframes sweep {
    from {
      stroke-dasharray: 0 2;
      stroke-dashoffset: 0;
    }
  }
</style>
