<!--
  @component
  The bars of the rows that are drawn, with the grid and the dependencies behind them.
-->
<script lang="ts">
  import { seriesColor } from '../shared/palette.js';
  import type { timeAxis } from './axis.js';
  import { rowHeight, type Row } from './rows.js';

  interface Props {
    rows: Row[];
    /** The place of the first of `rows` in the whole plan. */
    first: number;
    width: number;
    axis: ReturnType<typeof timeAxis>;
    links: string[];
  }

  let { rows, first, width, axis, links }: Props = $props();

  const top = $derived(first * rowHeight);
  const height = $derived(rows.length * rowHeight);
  const bars = $derived(
    rows.map((row, at) => ({
      ...row,
      left: axis.x(row.start),
      right: axis.x(row.end),
      middle: (first + at + 0.5) * rowHeight,
      half: row.task ? 8 : 2.5,
    })),
  );
</script>

<!-- The server does not know the width, so there the drawing stretches to fit. -->
<svg
  viewBox="0 {top} {width} {height}"
  preserveAspectRatio="none"
  aria-hidden="true"
  style:top="{top}px"
  style:height="{height}px"
>
  {#each axis.ticks as tick, at (at)}<path class="grid" d="M{tick.x + 0.5} {top}v{height}" />{/each}
  {#each links as d, at (at)}<path class="link" {d} />{/each}
  {#each bars as { key, start, end, color, task, left, right, middle, half } (key)}
    <g class={task ? 'task' : 'summary'} style:fill={seriesColor(color)}>
      {#if start === end}
        <path d="M{left} {middle - 8}l8 8-8 8-8-8z" />
      {:else}
        <rect
          x={left}
          y={middle - half}
          width={Math.max(2, right - left)}
          height={half * 2}
          rx={Math.min(4, half)}
        />
      {/if}
    </g>
  {/each}
</svg>

<style>
  /* A milestone at either end reaches a little beyond the axis. */
  svg {
    position: absolute;
    inline-size: 100%;
    overflow: visible;
    clip-path: inset(0 -0.5rem);
    pointer-events: none;
  }

  .grid {
    stroke: var(--_border);
  }

  .link {
    fill: none;
    stroke: var(--_muted);
    stroke-linejoin: round;
  }

  .summary {
    opacity: 0.5;
  }
</style>
