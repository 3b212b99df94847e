<!--
  @component
  Draws a text that has no element of ours around or before it.

  Svelte hands out elements only. So when the text first changes, an empty element finds the place,
  leaves a comment there as a landmark, and is gone before the page is painted.
-->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Drawing, LooseTextView } from './text-view.svelte.js';

  let { view }: { view: LooseTextView } = $props();

  // svelte-ignore state_referenced_locally
  const [text, drawings] = [view.textToDraw, view.drawings];
  let drawing = $state.raw<Drawing>();

  function leaveLandmark(finder: Element) {
    drawing = { landmark: new Comment(), end: null };
    finder.after(drawing.landmark);
    drawings.push(drawing);
    view.checkPlace();
    view.catchUp(drawing, text);
  }

  onDestroy(() => drawing && drawings.splice(drawings.indexOf(drawing), 1));
</script>

{#if view.needsLandmark && !drawing}<template use:leaveLandmark></template>{/if}{text}
