<!--
  @component
  Draws one element through the app's renderer, and shows its text if that throws.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isVoid, textOf } from '../base/tree.js';
  import type { Renderer } from '../base/lookup.js';
  import { withServerBoundary } from './snippets.js';
  import type { Attributes, FenceArg, RendererArg } from '../base/renderer-types.js';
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
  const isFence = view.kind === 'fence';
  const draw = snippet ?? ((isFence ? fenceComponent : elementComponent) as Snippet<[Attributes]>);
  const failed = isFence ? plainFence : plainElement;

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

{#snippet elementComponent(arg: RendererArg)}
  <Component tagName={arg.tagName} children={arg.children} props={arg.props} node={arg.node} />
{/snippet}
{#snippet fenceComponent(arg: FenceArg)}
  <Component lang={arg.lang} code={arg.code} meta={arg.meta} open={arg.open} />
{/snippet}

{#snippet plainElement()}<span class="sveltedown-plain">{textOf(view.shownNode!)}</span>{/snippet}
{#snippet plainFence()}<pre><code>{view.fence!.code}</code></pre>{/snippet}

{#snippet guarded()}
  <svelte:boundary {failed} onerror={(error, reset) => onfailure(view, error, reset)}>
    {@render draw(view.fence ?? element)}
  </svelte:boundary>
{/snippet}

{@render withServerBoundary(guarded, (error) => onfailure(view, error))}
