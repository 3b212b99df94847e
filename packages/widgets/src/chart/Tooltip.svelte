<!--
  @component
  A tooltip, and the marks that show what it is about. It lies over the picture.
-->
<script lang="ts">
  import { shorten } from '../shared/problem.js';
  import type { Tip } from './picture.js';

  let { tip }: { tip: Tip } = $props();

  const gap = 10;
  const maxText = 200;
  /** More lines than this would be taller than the chart. */
  const maxColumn = 11;

  /** Beside the point if either side has room, and otherwise above or below it. */
  function place(box: HTMLElement) {
    const { x, y, clearance = 0 } = tip;
    const { offsetWidth: width, offsetHeight: height } = box;
    const stage = box.parentElement!;
    const clamp = (value: number, most: number) => Math.max(0, Math.min(value, most));
    const sides = [x + clearance + gap, x - clearance - gap - width];
    const side = sides.find((left) => left >= 0 && left + width <= stage.clientWidth);
    const apart = y > stage.clientHeight / 2 ? y - gap - height : y + gap;
    const left = side ?? clamp(x - width / 2, stage.clientWidth - width);
    const top = side === undefined ? apart : y - height / 2;
    box.style.translate = `${Math.round(left)}px ${Math.round(clamp(top, stage.clientHeight - height))}px`;
  }
</script>

<svg aria-hidden="true">
  <path d={tip.outline} transform={tip.origin && `translate(${tip.origin.x},${tip.origin.y})`} />
  {#each tip.dots ?? [] as { x, y, color }, at (at)}
    <circle cx={x} cy={y} r="4" fill={color} />
  {/each}
</svg>
<div
  class={['sveltedown-chart-tooltip', { long: tip.lines.length > maxColumn }]}
  aria-hidden="true"
  {@attach place}
>
  {#if tip.heading}<div class="heading"><bdi>{shorten(tip.heading, maxText)}</bdi></div>{/if}
  {#each tip.lines as { name, value, color, active }, at (at)}
    <div class={['line', { active }]}>
      {#if color}<i style:background={color}></i>{/if}
      <bdi class="name">{shorten(name, maxText)}</bdi>
      <bdi class="value">{shorten(value, maxText)}</bdi>
    </div>
  {/each}
</div>

<style>
  svg,
  .sveltedown-chart-tooltip {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
  }

  svg {
    inline-size: 100%;
    block-size: 100%;
    overflow: visible;
  }

  path {
    fill: none;
    stroke: var(--_ink);
    stroke-linejoin: round;
    stroke-opacity: 0.6;
  }

  circle {
    stroke: var(--_paper);
    stroke-width: 1.5;
  }

  .sveltedown-chart-tooltip {
    z-index: 2;
    inline-size: max-content;
    max-inline-size: min(20rem, 100%);
    padding: 0.375rem 0.625rem;
    border: 1px solid var(--_border);
    border-radius: 0.375rem;
    background: var(--_paper);
    box-shadow: 0 2px 8px rgb(0 0 0 / 0.14);
    font-size: 0.75rem;
    line-height: 1.5;
    overflow-wrap: anywhere;
  }

  .long {
    display: grid;
    grid-template-columns: auto auto;
    column-gap: 1rem;
    max-inline-size: 100%;
  }

  .long .heading {
    grid-column: span 2;
  }

  .heading,
  .value,
  .active {
    color: var(--_ink);
  }

  .heading,
  .active {
    font-weight: 650;
  }

  .line {
    display: flex;
    align-items: baseline;
    gap: 0.375rem;
  }

  .value {
    flex: none;
    margin-inline-start: auto;
    padding-inline-start: 0.5rem;
  }

  i {
    flex: none;
    inline-size: 0.5rem;
    block-size: 0.5rem;
    border-radius: 0.125rem;
    forced-color-adjust: none;
  }
</style>
