<!--
  @component
  A plan's rows under their time axis, with the overview. Of a long plan, only the rows in view are drawn.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Labels } from '../shared/options.js';
  import { shorten } from '../shared/problem.js';
  import { brush } from '../shared/zoom.svelte.js';
  import { dateText, timeAxis } from './axis.js';
  import Bars from './Bars.svelte';
  import Names from './Names.svelte';
  import Overview from './Overview.svelte';
  import { linkPaths } from './paths.js';
  import type { Plan } from './plan.js';
  import { drawnRange, rowHeight, type Row } from './rows.js';
  import type { PlanView } from './view.svelte.js';

  let { plan, view, labels }: { plan: Plan; view: PlanView; labels: Labels } = $props();

  const axisHeight = 32;
  const maxHeight = 512;
  const page = (maxHeight - axisHeight) / rowHeight;
  /** For the server, and for a plan that is hidden. */
  const usualWidth = 560;

  let scroller: HTMLElement;
  let bars = $state<HTMLElement>();
  let measured = $state(0);
  let top = $state(0);
  let pointed = $state<string>();

  const { rows, zoom } = $derived(view);
  const width = $derived(measured || usualWidth);
  const axis = $derived(timeAxis(zoom.range, width, plan.unit));
  const [first, last] = $derived(drawnRange(rows.length, top, maxHeight));
  const drawnRows = $derived(rows.slice(first, last));

  const tip = $derived.by(() => {
    const row = drawnRows.find(({ key }) => key === pointed);
    const y = row ? (first + drawnRows.indexOf(row)) * rowHeight - top : NaN;
    if (!row || y <= -rowHeight || y >= page * rowHeight) return undefined;
    const [left, right] = [row.start, row.end].map((time) =>
      Math.max(0, Math.min(axis.x(time), width)),
    );
    return { row, x: (bars?.offsetLeft ?? 0) + (left + right) / 2, y: y + axisHeight };
  });

  function describe({ task, start, end }: Row): string {
    if (!task) {
      const lastMoment = plan.unit === 'time' ? end : Math.max(start, end - 1);
      return `${dateText(start, plan.unit)} – ${dateText(lastMoment, plan.unit)}`;
    }
    const names = task.after.map(({ name }) => name).join(', ');
    return names ? `${task.when}, ${labels.after} ${names}` : task.when;
  }

  function point({ clientY }: PointerEvent) {
    pointed = rows[Math.floor((clientY - bars!.getBoundingClientRect().top) / rowHeight)]?.key;
  }

  // Zooming into a long plan would otherwise leave rows in view whose bars are all elsewhere.
  const zoomedTo = $derived(zoom.isZoomed ? zoom.range.join() : '');
  $effect(() => {
    if (zoomedTo) untrack(scrollToBars);
  });

  function scrollToBars() {
    const place = view.placeToShow(Math.ceil(scroller.scrollTop / rowHeight), page);
    if (place !== undefined) scroller.scrollTop = (place - page / 2) * rowHeight;
  }
</script>

<svelte:document
  onkeydown={({ key }) => key === 'Escape' && (pointed = undefined)}
  onpointerdown={({ target }) => scroller.contains(target as Node) || (pointed = undefined)}
/>

<div class="timeline" style:--_row="{rowHeight}px" style:--_axis="{axisHeight}px">
  <div
    class="plan"
    role="group"
    aria-label={labels.gantt}
    style:max-height="{maxHeight}px"
    bind:this={scroller}
    onscroll={() => (top = scroller.scrollTop)}
    onpointermove={(event) => event.pointerType !== 'touch' && point(event)}
    onpointerup={point}
    onpointerleave={(event) => event.pointerType !== 'touch' && (pointed = undefined)}
  >
    <div class="context" aria-hidden="true">{axis.context}</div>
    <div class="axis" aria-hidden="true">
      {#each axis.ticks as { x, label }, at (at)}
        <span style:left="{(x / width) * 100}%">{label}</span>
      {/each}
    </div>
    <Names {view} drawn={[first, last]} {page} {describe} onpoint={(row) => (pointed = row?.key)} />
    <div
      class="bars"
      bind:this={bars}
      bind:clientWidth={measured}
      {@attach brush(zoom, () => [0, width])}
    >
      {#if tip}<div class="pointed" style:top="{tip.y - axisHeight + top}px"></div>{/if}
      <Bars
        rows={drawnRows}
        {first}
        {width}
        {axis}
        links={linkPaths(view.placeOf, axis.x, [first, last])}
      />
    </div>
  </div>
  {#if tip}
    <div class="tip" aria-hidden="true" style:--_x="{tip.x}px" style:top="{tip.y}px">
      <b dir="auto">{tip.row.name}</b>
      <div dir="auto">{shorten(describe(tip.row), 300)}</div>
    </div>
  {/if}
</div>
<Overview
  {plan}
  rows={view.allRows}
  range={zoom.range}
  {labels}
  onrange={(range) => view.show(range)}
/>

<style>
  .timeline {
    position: relative;
    container-type: inline-size;
    direction: ltr;
  }

  /* Names take what they need, as long as the bars keep their room. */
  .plan {
    display: grid;
    grid-template-columns: fit-content(clamp(46%, 100% - 15rem, 64%)) minmax(0, 1fr);
    padding-inline: 0.75rem;
    overflow: hidden auto;
    overflow-anchor: none;
    scroll-padding-block-start: var(--_axis);
  }

  .context,
  .axis {
    position: sticky;
    top: 0;
    z-index: 2;
    block-size: var(--_axis);
    background: var(--_paper);
    color: var(--_muted);
    font-size: 0.75rem;
    line-height: var(--_axis);
    white-space: nowrap;
  }

  .context {
    padding-inline: 0.25rem 1.5rem;
    font-weight: 600;
  }

  .axis span {
    position: absolute;
    translate: -50%;
  }

  .bars {
    position: relative;
    cursor: crosshair;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }

  .pointed {
    position: absolute;
    inset-inline: 0;
    block-size: var(--_row);
    border-radius: 0.25rem;
    background: var(--_surface);
  }

  /* Centred over its bar, but inside the frame. */
  .tip {
    position: absolute;
    left: 0;
    z-index: 3;
    max-inline-size: min(24rem, 100% - 1rem);
    padding: 0.25rem 0.5rem;
    border: 1px solid var(--_border);
    border-radius: 0.375rem;
    background: var(--_paper);
    box-shadow: 0 2px 8px #0002;
    font-size: 0.8125rem;
    overflow-wrap: anywhere;
    pointer-events: none;
    translate: clamp(0.5rem, var(--_x) - 50%, 100cqi - 100% - 0.5rem) -100%;
  }

  b {
    display: block;
    font-weight: 600;
  }
</style>
