<svelte:options namespace="svg" />

<script lang="ts">
  import { BROWSER } from 'esm-env';
  import type { Snippet } from 'svelte';
  import type { ChildrenView, ElementView } from './views.svelte.js';

  let { view, content }: { view: ElementView; content: Snippet<[ChildrenView]> } = $props();

  const draw = BROWSER ? element : elementOnServer;
</script>

{#snippet element()}
  <svelte:element this={view.tagName}>{@render content(view.children)}</svelte:element>
{/snippet}

{#snippet elementOnServer()}
  <svelte:element this={view.tagName} {...view.props}>
    {@render content(view.children)}
  </svelte:element>
{/snippet}

{@render draw()}
