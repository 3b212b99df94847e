<!--
  @component
  A chart in its frame, with what the reader has zoomed, hidden or opened.
-->
<script lang="ts">
  import type { FenceArg } from 'sveltedown';
  import { IconButton } from 'sveltedown/extension';
  import { SvelteSet } from 'svelte/reactivity';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import { icons } from '../shared/icons.js';
  import type { Labels } from '../shared/options.js';
  import { Zoom } from '../shared/zoom.svelte.js';
  import ZoomTools from '../shared/ZoomTools.svelte';
  import type { ChartData } from './data.js';
  import DataTable from './DataTable.svelte';
  import { canZoom } from './draw.js';
  import Drawing from './Drawing.svelte';
  import { leastSpan } from './grain.js';
  import Notes from '../shared/Notes.svelte';
  import Race from './Race.svelte';
  import { waitingHeight } from './size.js';

  interface Props {
    data?: ChartData;
    problem?: string;
    fence?: FenceArg;
    title?: string;
    labels: Labels;
  }

  let { data, problem, fence, title, labels }: Props = $props();

  const hidden = new SvelteSet<string>();
  let showsTable = $state(false);
  let moment = $state<number>();

  // A zoom means nothing on another axis, so each axis starts with a new one.
  const axisKey = $derived(`${data?.x.kind} ${data?.x.name}`);
  const zoom = $derived.by(() => {
    void axisKey;
    return new Zoom(() => ({
      extent: data?.x.extent ?? [0, 1],
      least: data ? leastSpan(data.x) : 1,
    }));
  });
</script>

{#snippet buttons()}
  {#if !showsTable && (!data || canZoom(data.type))}<ZoomTools {zoom} {labels} />{/if}
  <IconButton
    icon={icons.table}
    label={labels.table}
    pressed={showsTable}
    onclick={() => (showsTable = !showsTable)}
  />
{/snippet}

<WidgetFrame kind="chart" {fence} {title} {labels} {problem} {buttons}>
  {#if !data}
    <div class="waiting" style:block-size={waitingHeight}>{fence ? '' : labels.noData}</div>
  {:else if showsTable}
    <DataTable table={data.source} {labels} />
  {:else}
    {#if data.type === 'race'}
      <Race {data} {labels} bind:chosen={moment} />
    {:else}
      <Drawing {data} {zoom} {hidden} {labels} />
    {/if}
    <Notes notes={data.notes} />
  {/if}
</WidgetFrame>

<style>
  .waiting {
    display: grid;
    place-items: center;
    color: var(--_muted);
  }
</style>
