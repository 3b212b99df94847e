<!--
  @component
  Draws one element through the app's renderer, and shows its text if that throws.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { textOf } from '../pipeline/tree.js';
  import { getFailureHandler } from './context.js';
  import type { Renderer } from './lookup.js';
  import { isVoid } from './shape.js';
  import { withServerBoundary } from './snippets.svelte.js';
  import type { Attributes } from './types.js';
  import type { ChildrenView, ElementView } from './views.svelte.js';

  let { view, content }: { view: ElementView; content: Snippet<[ChildrenView]> } = $props();

  const onfailure = getFailureHandler();
  const { snippet, component: Component } = $derived(view.renderer as Renderer<Attributes>);

  // Getters, so that a renderer which reads only `props` does not hear of each new `node`.
  const element = {
    get tagName() {
      return view.tagName;
    },
    get props() {
      return view.props;
    },
    get node() {
      return view.shownNode;
    },
    get children() {
      return isVoid(view.tagName) ? undefined : children;
    },
  };
  const arg = $derived(view.fence ?? element);
</script>

{#snippet children()}{@render content(view.children)}{/snippet}

{#snippet guarded()}
  <svelte:boundary onerror={(error, reset) => onfailure(view, error, reset)}>
    {#if snippet}{@render snippet(arg)}{:else}<Component {...arg} />{/if}

    {#snippet failed()}
      {#if view.fence}
        <pre><code>{view.fence.code}</code></pre>
      {:else}
        <span class="sveltedown-plain">{textOf(view.shownNode!)}</span>
      {/if}
    {/snippet}
  </svelte:boundary>
{/snippet}

{@render withServerBoundary(guarded, (error) => onfailure(view, error))}
