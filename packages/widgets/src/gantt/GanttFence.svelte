<!--
  @component
  Reads a `gantt` fence, and shows it as `Gantt` shows its data.
-->
<script lang="ts">
  import { attempt } from '../shared/problem.js';
  import type { ViewProps } from '../shared/widget.js';
  import PlanFrame from './PlanFrame.svelte';
  import { GanttReader } from './read.js';

  let { fence, labels }: ViewProps = $props();

  const reader = new GanttReader();
  const outcome = $derived(attempt(fence, () => reader.read(fence)));
</script>

<PlanFrame {outcome} {fence} {labels} />
