<!--
  @component
  A diagram over the whole screen. It is panned by scrolling, so touch and keys work as ever.
-->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { Fullscreen, IconButton } from '../../extension/index.js';
  import { showDrawing, type Drawing } from './draw.js';
  import type { Labels } from './options.js';

  interface Props {
    drawing: Drawing;
    labels: Labels;
    onclose: () => void;
  }

  let { drawing, labels, onclose }: Props = $props();

  let view: HTMLElement;
  /** 1 fits the screen. */
  let zoom = $state(1);

  function zoomBy(factor: number) {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = view;
    flushSync(() => (zoom = Math.min(Math.max(zoom * factor, 0.5), 32)));
    // What was in the middle stays there.
    view.scrollTo(
      ((scrollLeft + clientWidth / 2) / scrollWidth) * view.scrollWidth - clientWidth / 2,
      ((scrollTop + clientHeight / 2) / scrollHeight) * view.scrollHeight - clientHeight / 2,
    );
  }

  // A pinch on a trackpad arrives as a wheel event with Ctrl.
  function onwheel(event: WheelEvent) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(2 ** -Math.min(Math.max(event.deltaY / 100, -0.5), 0.5));
  }

  function onpointermove({ pointerType, buttons, movementX, movementY }: PointerEvent) {
    if (pointerType === 'mouse' && buttons === 1) view.scrollBy(-movementX, -movementY);
  }
</script>

<Fullscreen label={labels.diagram} closeLabel={labels.close} {onclose}>
  {#snippet buttons()}
    <IconButton icon="plus" label={labels.zoomIn} onclick={() => zoomBy(1.5)} />
    <IconButton icon="minus" label={labels.zoomOut} onclick={() => zoomBy(1 / 1.5)} />
    <IconButton icon="fit" label={labels.fit} onclick={() => (zoom = 1)} />
  {/snippet}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    bind:this={view}
    class="view"
    role="group"
    aria-label={labels.diagram}
    tabindex="0"
    {onwheel}
    {onpointermove}
  >
    <div
      class="sheet"
      style:width="calc(min(92cqw, {(86 * drawing.width) / drawing.height}cqh) * {zoom})"
      {@attach showDrawing(drawing)}
    ></div>
  </div>
</Fullscreen>

<style>
  .view {
    display: flex;
    block-size: 100%;
    overflow: auto;
    overscroll-behavior: contain;
    container-type: size;
    outline-offset: -2px;
    cursor: grab;
    -webkit-user-select: none;
    user-select: none;
  }

  .sheet {
    flex: none;
    margin: auto;
    contain: paint;
  }
</style>
