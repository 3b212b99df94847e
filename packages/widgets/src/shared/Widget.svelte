<!--
  @component
  Loads a widget's view, and hands it the fence at most once a frame.
-->
<script lang="ts" module>
  /** Views by kind, so that a second widget of a kind is drawn at once. */
  const loadedViews: Record<string, unknown> = {};
</script>

<script lang="ts" generics="Options extends WidgetOptions">
  import { onMount, untrack } from 'svelte';
  import type { ConfiguredProps } from 'sveltedown/extension';
  import WidgetFrame from './WidgetFrame.svelte';
  import { labelsOf, type WidgetOptions } from './options.js';
  import { tooMany } from './problem.js';
  import type { Definition, Settings } from './widget.js';

  let { arg: fence, options }: ConfiguredProps<Settings<Options>> = $props();

  const { definition, given } = $derived(options);
  // A body that was cut off is read as one that still arrives, so its ragged end is no fault.
  const latest = $derived({ ...fence, open: fence.open || Boolean(fence.incomplete) });
  const labels = $derived(labelsOf(given));
  let shown = $state.raw(untrack(() => latest));
  let View = $state.raw(
    untrack(() => definition.view ?? (loadedViews[definition.kind] as Definition<Options>['view'])),
  );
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
        (module) => {
          loadedViews[definition.kind] = module.default;
          View = module.default;
        },
        (error: Error) => (failure = `The ${definition.kind} could not load: ${error.message}`),
      );
    }
    return () => frame !== undefined && cancelAnimationFrame(frame);
  });
</script>

{#if View && !problem}
  <View fence={shown} options={given} {labels} />
{:else}
  <WidgetFrame kind={definition.kind} fence={shown} {labels} {problem} />
{/if}
