<!--
  @component
  Keeps the page in step with a tree, and reports what went wrong with it.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Rendered } from '../base/update.js';
  import { createReporter, thrownBy } from '../base/errors.js';
  import type { RenderOptions } from '../base/types.js';
  import { DocumentView, type Decorations } from './document-view.js';
  import Children from './Children.svelte';
  import type { Lookup } from '../base/lookup.js';
  import type { Update } from '../base/update.js';
  import type { OnFailure } from './views.svelte.js';

  interface Props extends Decorations, Pick<RenderOptions, 'onerror'> {
    update: Update & Rendered;
    lookup: Lookup;
  }

  let { update, lookup, caret, fade, onerror }: Props = $props();

  const view = new DocumentView();
  const report = createReporter(() => onerror);
  let reported: Update | undefined;

  function show() {
    const inputs = [update, lookup, { caret, fade }] as const;
    untrack(() => {
      view.show(...inputs);
      if (reported !== update) update.errors.forEach(report);
      reported = update;
    });
  }

  const onfailure: OnFailure = (element, error, retry) => {
    element.retry = retry;
    view.failed.add(element);
    report(thrownBy('renderer', `The renderer for <${element.tagName}>`, error));
  };

  // Once for the server, where no effect runs.
  show();
  $effect.pre(show);
</script>

<Children view={view.children} {onfailure} />
