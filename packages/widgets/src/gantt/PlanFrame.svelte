<!--
  @component
  A plan in its frame, or the reason that there is none.
-->
<script lang="ts">
  import type { FenceArg } from 'sveltedown';
  import Notes from '../shared/Notes.svelte';
  import type { Labels } from '../shared/options.js';
  import type { Outcome } from '../shared/problem.js';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import ZoomTools from '../shared/ZoomTools.svelte';
  import type { Plan } from './plan.js';
  import Timeline from './Timeline.svelte';
  import { PlanView } from './view.svelte.js';

  interface Props {
    outcome: Outcome<Plan | undefined>;
    labels: Labels;
    title?: string;
    fence?: FenceArg;
  }

  let { outcome, labels, title, fence }: Props = $props();

  const { value: plan, problem } = $derived(outcome);
  const view = new PlanView(() => plan);
</script>

{#snippet buttons()}<ZoomTools zoom={view.zoom} {labels} />{/snippet}

<WidgetFrame kind="gantt" {fence} {title} {labels} {problem} {buttons}>
  {#if plan}
    <Timeline {plan} {view} {labels} />
    <Notes notes={plan.notes} />
  {/if}
</WidgetFrame>
