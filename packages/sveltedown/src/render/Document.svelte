<!--
  @component
  Keeps the page in step with a tree, and reports what went wrong with it.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { createReporter } from '../base/errors.js';
  import type { Lookup } from '../base/lookup.js';
  import type { RenderOptions } from '../base/types.js';
  import type { Rendered, Update } from '../base/update.js';
  import Children from './Children.svelte';
  import { DocumentView, type Decorations } from './document-view.svelte.js';

  interface Props extends Decorations, Pick<RenderOptions, 'onerror'> {
    update: Update & Rendered;
    lookup: Lookup;
  }

  let { update, lookup, caret, fade, onerror }: Props = $props();

  const view = new DocumentView(createReporter(() => onerror));

  function show() {
    const scene = { update, lookup, caret, fade };
    untrack(() => view.show(scene));
  }

  // Once for the server, where no effect runs.
  show();
  $effect.pre(show);
</script>

<Children root={view.root} />
