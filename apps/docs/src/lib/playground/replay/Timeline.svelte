<!--
  @component
  Plots the cost of each chunk. Drag to scrub, turn the wheel to zoom, and scroll sideways to pan.
-->
<script lang="ts">
  import Icon from '#lib/site/Icon.svelte';
  import { untrack } from 'svelte';
  import { axisTop, fit, meanCost, toLines, zoom, type Point, type Range } from './plot.js';
  import type { Replay } from './replay.svelte.js';

  let { replay }: { replay: Replay } = $props();

  const names = { appendOnly: '<AppendOnly>', markdown: '<Markdown>' };

  let width = $state(600);
  let range: Range = $derived(fit({ start: 0, size: replay.length }, replay.length));
  const end = $derived(range.start + range.size);
  const series = $derived(
    (['appendOnly', 'markdown'] as const).map((side) => ({
      side,
      lines: toLines(replay.costs, side, range, Math.max(1, width / 3)),
      mean: meanCost(replay.costs.slice(Math.floor(range.start), Math.ceil(end)), side),
    })),
  );
  const top = $derived(axisTop(series.flatMap(({ lines }) => lines.flat())));
  const playhead = $derived((replay.position - range.start) / range.size);

  const toPath = (line: Point[]) =>
    `M${line.map(({ x, cost }) => `${x * 100} ${100 - (cost / top) * 100}`).join('L')}h0`;

  const panTo = (start: number) => (range = fit({ ...range, start }, replay.length));

  function zoomBy(factor: number, anchor = Math.min(1, Math.max(0, playhead))) {
    range = zoom(range, factor, anchor, replay.length);
  }

  function across(event: MouseEvent & { currentTarget: HTMLElement }) {
    return (event.clientX - event.currentTarget.getBoundingClientRect().left) / width;
  }

  function scrub(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    replay.pause();
    replay.seek(range.start + across(event) * range.size);
  }

  function wheel(event: WheelEvent & { currentTarget: HTMLElement }) {
    event.preventDefault();
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      panTo(range.start + ((event.deltaX || event.deltaY) / width) * range.size);
    } else zoomBy(Math.exp(-event.deltaY / 300), across(event));
  }

  function press(event: KeyboardEvent) {
    const page = Math.ceil(range.size / 10);
    const moves = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
    const leaps = { PageDown: -page, PageUp: page, Home: -Infinity, End: Infinity };
    const move = ({ ...moves, ...leaps } as Record<string, number | undefined>)[event.key];
    if (move === undefined) return;
    event.preventDefault();
    replay.pause();
    if (move === 1) replay.step();
    else replay.seek(replay.position + move);
  }

  // The view follows the playhead when that moves, and is free to pan while it rests.
  $effect(() => {
    const { position } = replay;
    untrack(() => {
      if (position > end) panTo(position - range.size);
      else if (position < range.start) panTo(position);
    });
  });
</script>

<div class="legend">
  {#each series as { side, mean } (side)}
    <span class="key {side}">
      {names[side]}
      <b data-mean={side}>{mean === undefined ? '–' : `${mean.toFixed(2)} ms`}</b>
    </span>
  {/each}
  <span class="note">mean per chunk in view</span>
  <span class="zoom">
    <button class="button quiet" aria-label="Zoom out" onclick={() => zoomBy(0.5)}>
      <Icon name="minus" />
    </button>
    <button class="button quiet" aria-label="Zoom in" onclick={() => zoomBy(2)}>
      <Icon name="plus" />
    </button>
  </span>
</div>

<div
  class="plot"
  role="slider"
  tabindex="0"
  aria-label="Timeline"
  aria-valuemin={0}
  aria-valuemax={replay.length}
  aria-valuenow={replay.position}
  aria-valuetext="Chunk {replay.position} of {replay.length}"
  bind:clientWidth={width}
  onpointerdown={scrub}
  onpointermove={scrub}
  onwheel={wheel}
  onkeydown={press}
>
  <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
    <path class="grid" d="M0 0H100M0 50H100M0 100H100" />
    {#each series as { side, lines } (side)}
      <path class={side} d={lines.map(toPath).join('')} />
    {/each}
    <path class="playhead" d="M{playhead * 100} -10V110" />
  </svg>
  <span class="tick" style:top="0.4rem">{top} ms</span>
  <span class="tick" style:top="50%">{top / 2} ms</span>
</div>

<div class="axis">
  <span>chunk {Math.round(range.start)}</span>
  <input
    type="range"
    aria-label="Pan"
    max={Math.ceil(replay.length - range.size)}
    disabled={range.size >= replay.length}
    bind:value={() => Math.round(range.start), panTo}
  />
  <span>{Math.round(end)}</span>
</div>

<style>
  .legend,
  .axis {
    display: flex;
    align-items: center;
    gap: 0 1.25rem;
    color: var(--muted);
    font: 0.75rem var(--mono);
    white-space: nowrap;
  }

  .legend {
    flex-wrap: wrap;
  }

  .appendOnly {
    color: var(--accent);
  }

  .markdown {
    color: var(--spark);
  }

  .key::before {
    content: '';
    display: inline-block;
    width: 1rem;
    margin-right: 0.4rem;
    border-top: 2px solid;
    vertical-align: middle;
  }

  .key.markdown::before {
    border-top-width: 1px;
  }

  b {
    display: inline-block;
    min-width: 8ch;
    color: var(--ink);
    font-weight: 400;
  }

  .zoom {
    margin-left: auto;
  }

  .plot {
    position: relative;
    height: 6.5rem;
    padding: 0.4rem 0;
    overflow: hidden;
    cursor: ew-resize;
    touch-action: pan-y;
    user-select: none;
  }

  svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }

  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.25;
    stroke-linecap: round;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;

    &.appendOnly {
      stroke-width: 2.25;
    }

    &.grid {
      stroke: var(--line);
      stroke-width: 1;
    }
  }

  .tick {
    position: absolute;
    left: 0.3rem;
    color: var(--muted);
    font: 0.68rem/1.6 var(--mono);
  }

  input {
    flex: 1;
    min-width: 0;
    height: 1.5rem;
    margin: 0;

    &:disabled {
      visibility: hidden;
    }
  }
</style>
