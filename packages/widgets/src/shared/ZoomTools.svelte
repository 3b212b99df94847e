<script lang="ts">
  import type { Labels } from './options.js';
  import Tool from './Tool.svelte';
  import type { Zoom } from './zoom.svelte.js';

  let { zoom, labels }: { zoom: Zoom; labels: Labels } = $props();

  const idle = $derived(!zoom.isZoomed);
</script>

{#if zoom.isZoomed}
  <Tool
    icon="left"
    label={labels.panLeft}
    idle={zoom.range[0] <= zoom.extent[0]}
    onclick={() => zoom.select(-0.5, 0.5)}
  />
  <Tool
    icon="right"
    label={labels.panRight}
    idle={zoom.range[1] >= zoom.extent[1]}
    onclick={() => zoom.select(0.5, 1.5)}
  />
{/if}
<Tool icon="zoomIn" label={labels.zoomIn} onclick={() => zoom.select(0.25, 0.75)} />
<Tool icon="zoomOut" label={labels.zoomOut} {idle} onclick={() => zoom.select(-0.5, 1.5)} />
<Tool icon="fit" label={labels.zoomReset} {idle} onclick={() => zoom.reset()} />
