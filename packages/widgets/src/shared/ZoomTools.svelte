<script lang="ts">
  import { IconButton } from 'sveltedown/extension';
  import type { Labels } from './options.js';
  import { icons } from './icons.js';
  import type { Zoom } from './zoom.svelte.js';

  let { zoom, labels }: { zoom: Zoom; labels: Labels } = $props();

  const idle = $derived(!zoom.isZoomed);
</script>

{#if zoom.isZoomed}
  <IconButton
    icon={icons.left}
    label={labels.panLeft}
    idle={zoom.range[0] <= zoom.extent[0]}
    onclick={() => zoom.select(-0.5, 0.5)}
  />
  <IconButton
    icon={icons.right}
    label={labels.panRight}
    idle={zoom.range[1] >= zoom.extent[1]}
    onclick={() => zoom.select(0.5, 1.5)}
  />
{/if}
<IconButton icon={icons.zoomIn} label={labels.zoomIn} onclick={() => zoom.select(0.25, 0.75)} />
<IconButton
  icon={icons.zoomOut}
  label={labels.zoomOut}
  {idle}
  onclick={() => zoom.select(-0.5, 1.5)}
/>
<IconButton icon="fit" label={labels.zoomReset} {idle} onclick={() => zoom.reset()} />
