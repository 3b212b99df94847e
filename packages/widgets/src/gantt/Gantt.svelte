<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import { seriesColor } from '../shared/palette.js';
  import { attempt } from '../shared/problem.js';
  import type { ViewProps } from '../shared/widget.js';
  import { brush, Zoom } from '../shared/zoom.svelte.js';
  import ZoomTools from '../shared/ZoomTools.svelte';
  import { TableReader } from '../table/table.js';
  import { arrange, linkPaths, rowHeight, timeAxis } from './layout.js';
  import { readPlan, type Task } from './read.js';

  let { fence, labels }: ViewProps = $props();

  const reader = new TableReader();
  const { value: plan, problem } = $derived(
    attempt(fence, () => readPlan(reader.read(fence), fence.open)),
  );

  const closed = new SvelteSet<string>();
  const zoom = new Zoom(() => ({ extent: plan?.extent ?? [0, 1], least: 600_000 }));
  let width = $state(0);
  const { rows, rowOf } = $derived(arrange(plan?.tasks ?? [], closed));
  const { x, ticks } = $derived(timeAxis(zoom.range, width));
  const height = $derived(rows.length * rowHeight);

  function describe({ when, after }: Task): string {
    const names = after.map(({ name }) => name).join(', ');
    return names ? `${when}, ${labels.after} ${names}` : when;
  }
</script>

{#snippet buttons()}<ZoomTools {zoom} {labels} />{/snippet}

<WidgetFrame kind="gantt" {fence} {labels} {problem} {buttons}>
  {#if plan}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      class="plan"
      role="group"
      aria-label={labels.gantt}
      tabindex="0"
      style:--_row="{rowHeight}px"
    >
      <div class="axis" aria-hidden="true">
        {#each ticks as tick, at (at)}<span style:left="{tick.x}px">{tick.label}</span>{/each}
      </div>
      <div class="names" role="list">
        {#each rows as { key, name, task } (key)}
          <div role="listitem" class:member={task?.group} title={name}>
            {#if task}
              <bdi>{name}</bdi>
              <span class="sveltedown-widget-unseen">{describe(task)}</span>
            {:else}
              <button
                type="button"
                aria-expanded={!closed.has(name)}
                onclick={() => closed.delete(name) || closed.add(name)}
              >
                <bdi>{name}</bdi>
              </button>
            {/if}
          </div>
        {/each}
      </div>
      <div class="bars" bind:clientWidth={width} {@attach brush(zoom, () => [0, width])}>
        <svg {height} aria-hidden="true">
          {#each ticks as tick, at (at)}<path class="grid" d="M{tick.x + 0.5} 0V{height}" />{/each}
          {#each linkPaths(rowOf, x) as d, at (at)}<path class="link" {d} />{/each}
          {#each rows as { key, name, span, color, task }, at (key)}
            {@const [left, right] = span.map(x)}
            {@const middle = (at + 0.5) * rowHeight}
            {@const half = task ? 8 : 2.5}
            <g class={task ? 'task' : 'summary'} style:fill={seriesColor(color)}>
              <title>{task ? `${name}: ${describe(task)}` : name}</title>
              {#if span[0] === span[1]}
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
      </div>
    </div>
  {/if}
</WidgetFrame>

<style>
  .plan {
    display: grid;
    grid-template-columns: fit-content(38%) minmax(0, 1fr);
    max-block-size: 32rem;
    padding: 0 0.75rem 0.625rem 1rem;
    overflow: hidden auto;
    direction: ltr;
  }

  .axis {
    position: sticky;
    top: 0;
    grid-column: 2;
    block-size: 2rem;
    background: var(--_paper);
    color: var(--_muted);
    font-size: 0.75rem;
    line-height: 2rem;
    z-index: 2;
  }

  .axis span {
    position: absolute;
    translate: -50%;
    white-space: nowrap;
  }

  .names {
    min-inline-size: 0;
    padding-inline-end: 0.75rem;
  }

  [role='listitem'],
  button {
    position: relative;
    display: flex;
    align-items: center;
    min-inline-size: 0;
    block-size: var(--_row);
  }

  .member {
    padding-inline-start: 1rem;
  }

  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }

  button::before {
    content: '';
    flex: none;
    inline-size: 5px;
    block-size: 5px;
    margin: -2px 8px 0 2px;
    border: solid var(--_muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }

  [aria-expanded='true']::before {
    rotate: 45deg;
  }

  .bars {
    position: relative;
    cursor: crosshair;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }

  svg {
    display: block;
    inline-size: 100%;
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
