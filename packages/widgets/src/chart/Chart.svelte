<script lang="ts">
  import { IconButton } from 'sveltedown/extension';
  import { SvelteSet } from 'svelte/reactivity';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import { attempt } from '../shared/problem.js';
  import { icons } from '../shared/icons.js';
  import type { ViewProps } from '../shared/widget.js';
  import { Zoom } from '../shared/zoom.svelte.js';
  import ZoomTools from '../shared/ZoomTools.svelte';
  import { TableReader } from '../table/table.js';
  import DataTable from './DataTable.svelte';
  import Drawing from './Drawing.svelte';
  import Race from './Race.svelte';
  import { readChart } from './read.js';

  let { fence, labels }: ViewProps = $props();

  const reader = new TableReader();
  const { value: data, problem } = $derived(
    attempt(fence, () => readChart(reader.read(fence), fence.meta)),
  );

  const hidden = new SvelteSet<string>();
  let showsTable = $state(false);
  let moment = $state<number>();
  const zoom = new Zoom(() => {
    const extent = data?.x.extent ?? [0, 1];
    // Any closer, and floating point could no longer tell the two ends apart.
    const finest = Math.max(extent[1] - extent[0], Math.abs(extent[1]) / 1e6) / 1e6;
    return { extent, least: data?.x.kind === 'number' ? finest : Math.max(1, finest) };
  });
</script>

{#snippet buttons()}
  {#if !showsTable && data?.type !== 'race'}<ZoomTools {zoom} {labels} />{/if}
  <IconButton
    icon={icons.table}
    label={labels.table}
    pressed={showsTable}
    onclick={() => (showsTable = !showsTable)}
  />
{/snippet}

<WidgetFrame kind="chart" {fence} {labels} {problem} {buttons}>
  {#if !data}
    <div class="waiting"></div>
  {:else if showsTable}
    <DataTable table={data.source} {labels} />
  {:else if data.type === 'race'}
    <Race {data} {labels} bind:chosen={moment} />
  {:else}
    <Drawing {data} {zoom} {hidden} {labels} />
  {/if}
</WidgetFrame>

<style>
  .waiting {
    block-size: 15rem;
  }
</style>
