<!--
  @component
  Draws your data as progress bars or dials.
-->
<script lang="ts">
  import { labelsOf } from '../shared/options.js';
  import { attempt } from '../shared/problem.js';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import { layOut } from './meters.js';
  import Meters from './Meters.svelte';
  import type { ProgressProps } from './options.js';

  let props: ProgressProps = $props();

  const labels = $derived(labelsOf(props));
  const { value, problem } = $derived(attempt(undefined, () => layOut(props)));
</script>

<WidgetFrame kind="progress" title={props.title} {labels} {problem}>
  {#if value}<Meters {...value} {labels} />{/if}
</WidgetFrame>
