<script lang="ts">
  import { attempt } from '../shared/problem.js';
  import type { ViewProps } from '../shared/widget.js';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import { layOut } from './meters.js';
  import Meters from './Meters.svelte';
  import { readProgress } from './read.js';

  let { fence, labels }: ViewProps = $props();

  const { value, problem } = $derived(attempt(fence, () => layOut(readProgress(fence))));
</script>

<WidgetFrame kind="progress" {fence} {labels} {problem}>
  {#if value}<Meters {...value} {labels} />{/if}
</WidgetFrame>
