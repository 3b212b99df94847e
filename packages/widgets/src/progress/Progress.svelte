<script lang="ts">
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import Legend from '../shared/Legend.svelte';
  import { attempt } from '../shared/problem.js';
  import type { ViewProps } from '../shared/widget.js';
  import { readProgress } from './read.js';

  let { fence, labels }: ViewProps = $props();

  const dials = {
    radial: { box: '0 0 100 100', path: 'M50 6a44 44 0 0 1 0 88 44 44 0 0 1 0-88', text: 57 },
    semicircle: { box: '0 0 100 52', path: 'M6 50a44 44 0 0 1 88 0', text: 48 },
  };

  const { value, problem } = $derived(attempt(fence, () => readProgress(fence)));
  const dial = $derived(value && value.style !== 'bar' ? dials[value.style] : undefined);

  /** Unfinished work never reads as 100%. */
  const round = (percent: number) => Math.min(Math.round(percent), percent < 100 ? 99 : Infinity);
</script>

<WidgetFrame kind="progress" {fence} {labels} {problem}>
  {#if value}
    {#if value.series.length > 0}<Legend names={value.series} label={labels.series} />{/if}
    <div class={['meters', { dials: dial }]}>
      {#each value.meters as { label, text, percent, parts }, index (index)}
        <div
          class="meter"
          role="progressbar"
          aria-label={label}
          aria-valuenow={Math.min(100, round(percent))}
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
              <text x="50" y={dial.text}>{round(percent)}%</text>
            </svg>
          {/if}
          <bdi class="label">{label}</bdi>
          {#if !dial || text !== `${round(percent)}%`}<bdi class="value">{text}</bdi>{/if}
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
  {/if}
</WidgetFrame>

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
