<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import Legend from '../shared/Legend.svelte';
  import type { Labels } from '../shared/options.js';
  import { brush, type Zoom } from '../shared/zoom.svelte.js';
  import { Cursor } from './cursor.svelte.js';
  import type { ChartData } from './data.js';
  import { canZoom, drawChart, legendOf } from './draw.js';
  import Key from './Key.svelte';
  import Notes from '../shared/Notes.svelte';
  import type { Picture } from './picture.js';
  import { Ruler } from './ruler.js';
  import Tooltip from './Tooltip.svelte';
  import { watchWidth } from './size.js';

  interface Props {
    data: ChartData;
    zoom: Zoom;
    hidden: SvelteSet<string>;
    labels: Labels;
  }

  let { data, zoom, hidden, labels }: Props = $props();

  let width = $state(0);
  let picture = $state.raw<Picture>();
  const cursor = new Cursor(() => picture?.stops);
  const legend = $derived(legendOf(data, labels));
  const zooms = $derived(canZoom(data.type));

  function draw(host: HTMLElement) {
    if (width === 0) return;
    // What is not in the legend could not be switched on again.
    const off = new Set(legend.filter((name) => hidden.has(name)));
    const ruler = new Ruler(host);
    picture = drawChart(host, { data, hidden: off, range: zoom.range, width, labels, ruler });
  }
</script>

{#if legend.length > 0}<Legend names={legend} label={labels.series} {hidden} />{/if}
{#if data.type === 'heatmap'}<Key axis={data.series[0].y} kind="shade" />{/if}
{#if data.size}<Key axis={data.size} kind="size" />{/if}
<!-- As an application, it gets the arrow keys from a screen reader. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class={['stage', { zooms }]}
  role="application"
  aria-label={labels.explore}
  tabindex="0"
  onpointerdown={cursor.point}
  onpointermove={cursor.point}
  onpointerleave={cursor.leave}
  onpointercancel={cursor.clear}
  onkeydown={cursor.press}
  onblur={cursor.clear}
  {@attach zooms && brush(zoom, () => picture?.pixels ?? [0, 0])}
>
  <div class="plot" {@attach watchWidth((next) => (width = next))} {@attach draw}></div>
  {#if cursor.tip}<Tooltip tip={cursor.tip} />{/if}
</div>
<Notes notes={picture?.notes ?? []} />

<style>
  .stage {
    position: relative;
    margin: 0.5rem 0.25rem 0.625rem 0.75rem;
    border-radius: 0.25rem;
    color: var(--_muted);
    direction: ltr;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }

  .zooms {
    cursor: crosshair;
  }

  /* The drawing takes its width from here, so it must not give one. */
  .plot {
    contain: inline-size;
  }

  /* A redraw removes the element under a finger, which must not be the one that it holds. */
  .plot > :global(*) {
    --plot-background: var(--_paper);

    pointer-events: none;
  }
</style>
