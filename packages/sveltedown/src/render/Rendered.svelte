<!--
  @component
  Draws one element through the app's renderer, and shows its text if that throws.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { textOf } from '../pipeline/tree.js';
  import type { Renderer } from './lookup.js';
  import { isVoid } from './shape.js';
  import { withServerBoundary } from './snippets.js';
  import type { Attributes } from './types.js';
  import type { ChildrenView, ElementView, OnFailure } from './views.svelte.js';

  interface Props {
    view: ElementView;
    content: Snippet<[ChildrenView]>;
    onfailure: OnFailure;
  }

  // Another view gets another instance, so none of these ever changes.
  const given: Props = $props();
  // svelte-ignore state_referenced_locally
  const { view, content, onfailure } = given;
  const { snippet, component: Component } = view.renderer as Renderer<Attributes>;
  const draw = snippet ?? component;

  // Getters, so that a renderer which reads only `props` does not hear of each new `node`.
  const element = {
    tagName: view.tagName,
    children: isVoid(view.tagName) ? undefined : children,
    get props() {
      return view.props;
    },
    get node() {
      return view.shownNode;
    },
  };
</script>

{#snippet children()}{@render content(view.children)}{/snippet}

{#snippet component(arg: Attributes)}<Component {...arg} />{/snippet}

{#snippet failed()}
  {#if view.fence}
    <pre><code>{view.fence.code}</code></pre>
  {:else}
    <span class="sveltedown-plain">{textOf(view.shownNode!)}</span>
  {/if}
{/snippet}

{#snippet guarded()}
  <svelte:boundary {failed} onerror={(error, reset) => onfailure(view, error, reset)}>
    {@render draw(view.fence ?? element)}
  </svelte:boundary>
{/snippet}

{@render withServerBoundary(guarded, (error) => onfailure(view, error))}
