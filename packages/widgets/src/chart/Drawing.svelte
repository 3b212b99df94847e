<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import Legend from '../shared/Legend.svelte';
  import type { Labels } from '../shared/options.js';
  import { seriesColor } from '../shared/palette.js';
  import { brush, type Range, type Zoom } from '../shared/zoom.svelte.js';
  import { formatNumber } from './axes.js';
  import { drawChart } from './draw.js';
  import type { ChartData } from './data.js';
  import { watchWidth } from './width.js';

  interface Props {
    data: ChartData;
    zoom: Zoom;
    hidden: SvelteSet<string>;
    labels: Labels;
  }

  let { data, zoom, hidden, labels }: Props = $props();

  let width = $state(0);
  let pixels: Range = [0, 0];
  let downsampled = $state(false);
  const hasLegend = $derived(Boolean(data.codes) || data.series.length > 1);

  function draw(element: HTMLElement) {
    if (width === 0) return;
    const series = data.series.filter(({ name }) => !hasLegend || !hidden.has(name));
    const axes = [data.x, data.third ?? [], data.series.map(({ y }) => y)].flat();
    const names = axes.map(({ name }) => name);
    const columns = names.filter((name, at) => names.indexOf(name) === at).join(', ');
    const view = { data, series, range: zoom.range, width, countLabel: labels.count };
    const drawn = drawChart(view, `${labels.chart} (${data.type}): ${columns}`);
    element.replaceChildren(drawn.svg);
    ({ pixels, downsampled } = drawn);
  }
</script>

{#if data.type === 'heatmap'}
  {@const { name, extent } = data.series[0].y}
  <div class="ramp">
    <bdi>{name}</bdi>
    {formatNumber(extent[0])}
    <i style:--_color={seriesColor(0)}></i>
    {formatNumber(extent[1])}
  </div>
{:else if hasLegend}
  <Legend names={data.series.map(({ name }) => name)} label={labels.series} {hidden} />
{/if}
<div class="stage" {@attach brush(zoom, () => pixels)}>
  <div class="plot" {@attach watchWidth((next) => (width = next))} {@attach draw}></div>
</div>
{#if downsampled}<div class="note">{labels.downsampled}</div>{/if}

<style>
  .stage {
    position: relative;
    margin: 0.5rem 0.25rem 0.625rem 0.75rem;
    color: var(--_muted);
    cursor: crosshair;
    direction: ltr;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }

  /* The drawing takes its width from here, so it must not give one. */
  .plot {
    contain: inline-size;
  }

  .plot > :global(svg) {
    --plot-background: var(--_paper);
  }

  .plot :global([aria-label='tip']) {
    color: var(--_ink);
  }

  .ramp,
  .note {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    color: var(--_muted);
    font-size: 0.8125rem;
  }

  .ramp {
    padding: 0.75rem 1rem 0;
    direction: ltr;
  }

  .ramp bdi {
    font-weight: 600;
  }

  .ramp i {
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

  .note {
    padding: 0 1rem 0.625rem;
  }
</style>
