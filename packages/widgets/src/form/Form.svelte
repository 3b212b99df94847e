<!--
  @component
  A form made from data. Its values go to `onsubmit` and nowhere else.
-->
<script lang="ts">
  import { labelsOf } from '../shared/options.js';
  import { attempt } from '../shared/problem.js';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import type { FormProps } from './options.js';
  import { readSpec } from './spec.js';
  import Steps from './Steps.svelte';

  let { fields, steps, title, submit, id, onsubmit, labels: ownLabels }: FormProps = $props();

  const labels = $derived(labelsOf({ labels: ownLabels }));
  const { value: spec, problem } = $derived(
    attempt(undefined, () => readSpec({ fields, steps, submit })),
  );
  const identity = $derived(JSON.stringify([id, title]));
</script>

<WidgetFrame kind="form" {labels} {problem} {title}>
  {#if spec}
    {#key identity}<Steps {spec} info={{ id, title }} {labels} {onsubmit} />{/key}
  {/if}
</WidgetFrame>
