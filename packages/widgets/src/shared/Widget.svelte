<!--
  @component
  Loads a widget's view, and hands it the fence at most once a frame.
-->
<script lang="ts" generics="Options extends WidgetOptions">
  import { onMount, untrack } from 'svelte';
  import type { FenceArg } from 'sveltedown';
  import Frame from './Frame.svelte';
  import { labelsOf, type WidgetOptions } from './options.js';
  import { tooMany } from './problem.js';
  import type { Definition } from './widget.js';

  interface Props {
    definition: Definition<Options>;
    fence: FenceArg;
    options: Options;
  }

  let { definition, fence, options }: Props = $props();

  const latest = $derived({ ...fence });
  const labels = $derived(labelsOf(options));
  let shown = $state.raw(untrack(() => latest));
  let View = $state.raw(untrack(() => definition.view));
  let failure = $state<string>();
  let frame: number | undefined;

  const problem = $derived(
    shown.code.length > definition.maxLength
      ? tooMany(definition.maxLength, 'characters').message
      : failure,
  );

  $effect(() => {
    if (latest === shown) return;
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      shown = latest;
    });
  });

  onMount(() => {
    if (!View) {
      definition.load?.().then(
        (module) => (View = definition.view = module.default),
        (error: Error) => (failure = `The ${definition.kind} could not load: ${error.message}`),
      );
    }
    return () => frame !== undefined && cancelAnimationFrame(frame);
  });
</script>

{#if View && !problem}
  <View fence={shown} {options} {labels} />
{:else}
  <Frame kind={definition.kind} fence={shown} {labels} {problem} />
{/if}
