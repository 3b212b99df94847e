<!--
  @component
  The whole plan in a strip, with a window on the part in view. The window pans, and its edges zoom.
-->
<script lang="ts">
  import type { Labels } from '../shared/options.js';
  import { seriesColor } from '../shared/palette.js';
  import type { Range } from '../shared/zoom.svelte.js';
  import { dateText, leastSpan } from './axis.js';
  import { overviewGrid, overviewPaths } from './paths.js';
  import type { Plan } from './plan.js';
  import type { Row } from './rows.js';

  interface Props {
    plan: Plan;
    rows: Row[];
    range: Range;
    labels: Labels;
    onrange: (range: Range) => void;
  }

  let { plan, rows, range, labels, onrange }: Props = $props();

  const parts = ['viewStart', 'view', 'viewEnd'] as const;
  type Part = (typeof parts)[number];

  const { extent, unit } = $derived(plan);
  const length = $derived(extent[1] - extent[0]);
  const paths = $derived([...overviewPaths(rows, extent)]);
  const [left, right] = $derived(range.map((time) => ((time - extent[0]) / length) * 100));
  const [from, to] = $derived(range.map((time) => dateText(time, unit)));
  const readings = $derived({
    viewStart: { percent: left, text: from },
    view: { percent: (left + right) / 2, text: `${from} – ${to}` },
    viewEnd: { percent: right, text: to },
  });

  let strip: HTMLElement;
  let drag: { part: Part; time: number; range: Range } | undefined;

  function move(part: Part, [start, end]: Range, by: number) {
    const least = leastSpan(unit);
    if (part === 'view') onrange([start + by, end + by]);
    else if (part === 'viewStart')
      onrange([Math.max(extent[0], Math.min(start + by, end - least)), end]);
    else onrange([start, Math.min(extent[1], Math.max(end + by, start + least))]);
  }

  function timeAt({ clientX }: PointerEvent): number {
    const box = strip.getBoundingClientRect();
    return extent[0] + ((clientX - box.left) / box.width) * length;
  }

  function onpointerdown(event: PointerEvent) {
    if (event.button !== 0) return;
    const part = (event.target as HTMLElement).dataset.part as Part | undefined;
    const time = timeAt(event);
    if (!part) move('view', range, time - (range[0] + range[1]) / 2);
    drag = { part: part ?? 'view', time, range };
    strip.setPointerCapture(event.pointerId);
  }

  function onkeydown(event: KeyboardEvent, part: Part) {
    const span = range[1] - range[0];
    const distances: Record<string, number> = {
      ArrowLeft: -span / 10,
      ArrowDown: -span / 10,
      ArrowRight: span / 10,
      ArrowUp: span / 10,
      PageDown: -span,
      PageUp: span,
      Home: -length,
      End: length,
    };
    if (!(event.key in distances) || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(part, range, distances[event.key]);
  }
</script>

<div
  class="overview"
  role="group"
  aria-label={labels.overview}
  style:--_left="{left}%"
  style:--_right="{right}%"
  bind:this={strip}
  {onpointerdown}
  onpointermove={(event) => drag && move(drag.part, drag.range, timeAt(event) - drag.time)}
  onlostpointercapture={(event) => event.target === strip && (drag = undefined)}
>
  <svg
    viewBox="0 0 {overviewGrid.columns} {overviewGrid.lanes}"
    preserveAspectRatio="none"
    aria-hidden="true"
  >
    {#each paths as [color, d] (color)}<path {d} style:fill={seriesColor(color)} />{/each}
  </svg>
  {#each parts as part (part)}
    <div
      role="slider"
      tabindex="0"
      data-part={part}
      aria-label={labels[part]}
      aria-valuenow={Math.round(readings[part].percent)}
      aria-valuetext={readings[part].text}
      onkeydown={(event) => onkeydown(event, part)}
    ></div>
  {/each}
</div>

<style>
  .overview {
    position: relative;
    block-size: 2.25rem;
    margin: 0.625rem 1.25rem 0.75rem;
    padding-block: 0.25rem;
    border-radius: 0.25rem;
    background: color-mix(in srgb, var(--_surface) 60%, transparent);
    cursor: pointer;
    direction: ltr;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }

  svg {
    display: block;
    inline-size: 100%;
    block-size: 100%;
    mask-image: linear-gradient(
      to right,
      #0005 var(--_left),
      #000c var(--_left) var(--_right),
      #0005 var(--_right)
    );
  }

  [role='slider'] {
    position: absolute;
    inset-block: 0;
  }

  [data-part='view'] {
    left: var(--_left);
    right: calc(100% - var(--_right));
    border: 1px solid color-mix(in srgb, var(--_ink) 35%, transparent);
    cursor: grab;
  }

  /* The grips lie outside the window, so that each can be had however narrow that is. */
  [data-part='viewStart'],
  [data-part='viewEnd'] {
    display: flex;
    inline-size: 1.25rem;
    cursor: ew-resize;
  }

  [data-part='viewStart'] {
    right: calc(100% - var(--_left));
    justify-content: end;
  }

  [data-part='viewEnd'] {
    left: var(--_right);
  }

  [data-part='viewStart']::before,
  [data-part='viewEnd']::before {
    content: '';
    border-inline: 3px solid color-mix(in srgb, var(--_ink) 45%, var(--_paper));
    border-radius: 0.25rem 0 0 0.25rem;
  }

  [data-part='viewEnd']::before {
    scale: -1 1;
  }
</style>
