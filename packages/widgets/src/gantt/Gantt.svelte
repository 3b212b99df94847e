<!--
  @component
  Tasks on a time axis, from data.
-->
<script lang="ts">
  import { labelsOf } from '../shared/options.js';
  import { attempt } from '../shared/problem.js';
  import type { GanttProps } from './options.js';
  import { PlanReader } from './plan.js';
  import PlanFrame from './PlanFrame.svelte';

  let { tasks, title, dates, labels }: GanttProps = $props();

  const reader = new PlanReader();
  const outcome = $derived(attempt(undefined, () => reader.read(tasks, { dates })));
</script>

<PlanFrame {outcome} {title} labels={labelsOf({ labels })} />
