<svelte:options namespace="mathml" />

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { track, type ElementView } from './views.svelte.js';

  let { view, content }: { view: ElementView; content: Snippet<[ElementView]> } = $props();
</script>

<svelte:element this={view.shape.tagName} {...view.attributesToDraw} use:track={view}>
  {@render content(view)}
</svelte:element>
