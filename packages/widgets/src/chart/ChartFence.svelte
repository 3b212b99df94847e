<script lang="ts">
  import { attempt } from '../shared/problem.js';
  import type { ViewProps } from '../shared/widget.js';
  import { TableReader } from '../table/reader.js';
  import ChartView from './ChartView.svelte';
  import { readChart } from './read.js';

  let { fence, labels }: ViewProps = $props();

  const reader = new TableReader({ lenient: true });
  const { value: data, problem } = $derived(
    attempt(fence, () => readChart(reader.read(fence), fence.meta)),
  );
</script>

<ChartView {data} {problem} {fence} {labels} />
