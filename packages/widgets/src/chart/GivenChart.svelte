<script lang="ts">
  import type { Labels } from '../shared/options.js';
  import ChartView from './ChartView.svelte';
  import { readGiven } from './given.js';
  import { paced } from './paced.svelte.js';
  import type { UncheckedProps } from './props.js';

  let { given, labels }: { given: UncheckedProps; labels: Labels } = $props();

  const outcome = paced(() => readGiven(given));
  const { value: data, problem } = $derived(outcome.current);
</script>

<ChartView {data} {problem} title={given.title} {labels} />
