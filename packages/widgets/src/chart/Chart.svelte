<!--
  @component
  A chart of rows or columns. Its drawing code is loaded in the browser, when the first one appears.
-->
<script lang="ts" module>
  import type GivenChart from './GivenChart.svelte';

  /** Kept, so that a second chart is drawn at once. */
  let loadedView: typeof GivenChart | undefined;
</script>

<script lang="ts" generics="Data extends object">
  import { onMount } from 'svelte';
  import { labelsOf } from '../shared/options.js';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import type { ChartProps } from './props.js';
  import { waitingHeight } from './size.js';

  let props: ChartProps<Data> = $props();

  const labels = $derived(labelsOf(props));
  let View = $state.raw<typeof GivenChart>();
  let problem = $state<string>();

  // Not before it has mounted, so that hydration meets what the server sent.
  onMount(async () => {
    try {
      loadedView ??= (await import('./GivenChart.svelte')).default;
      View = loadedView;
    } catch (error) {
      problem = `The chart could not load: ${(error as Error).message}`;
    }
  });
</script>

{#if View}
  <View given={props} {labels} />
{:else}
  <WidgetFrame kind="chart" title={props.title} {labels} {problem}>
    <div style:block-size={waitingHeight}></div>
  </WidgetFrame>
{/if}
