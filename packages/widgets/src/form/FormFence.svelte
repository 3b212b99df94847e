<!--
  @component
  Reads a `form` fence, and shows it as `Form` shows its data.
-->
<script lang="ts">
  import { textSetting, wholeLines } from '../shared/fence.js';
  import { attempt } from '../shared/problem.js';
  import type { ViewProps } from '../shared/widget.js';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import type { FormOptions } from './options.js';
  import { readForm } from './read.js';
  import type { FormSpec } from './spec.js';
  import Steps from './Steps.svelte';

  let { fence, options, labels }: ViewProps<FormOptions> = $props();

  const open = $derived(fence.open);
  const code = $derived(wholeLines(fence.code, open));
  let lastGood: { code: string; spec?: FormSpec } = { code: '' };
  // While it arrives, a field may lack its name or options, so the last whole form stays.
  const { value: spec, problem } = $derived.by(() => {
    const outcome = attempt({ code, open }, () => readForm(code));
    if (outcome.value || !code.startsWith(lastGood.code)) lastGood = { code, spec: outcome.value };
    return open ? { value: lastGood.spec, problem: undefined } : outcome;
  });

  const info = $derived({
    id: textSetting(fence.meta, 'id'),
    title: textSetting(fence.meta, 'title') ?? spec?.title,
  });
  // Once the fence has closed, any other form in its place starts afresh.
  const identity = $derived(open ? '' : JSON.stringify([info, spec]));
</script>

<WidgetFrame kind="form" {fence} {labels} {problem} title={spec?.title}>
  {#if spec}
    {#key identity}<Steps {spec} {info} {labels} inert={open} onsubmit={options.onsubmit} />{/key}
  {/if}
</WidgetFrame>
