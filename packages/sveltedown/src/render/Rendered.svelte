<!--
  @component
  Draws one element through the app's renderer, and shows its text if that throws.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isVoid, textOf } from '../base/tree.js';
  import type { Renderer } from '../base/lookup.js';
  import { catchingOnServer } from './server-boundary.js';
  import type { Attributes, FenceArg, RendererArg } from '../base/renderer-types.js';
  import type { ChildrenView, ElementView } from './views.svelte.js';

  interface Props {
    view: ElementView;
    content: Snippet<[ChildrenView]>;
  }

  // Another view gets another instance, so none of these ever changes.
  const given: Props = $props();
  // svelte-ignore state_referenced_locally
  const { view, content } = given;
  const { kind, tagName, renderer } = view.shape;
  const { host } = view.children;
  const inputs = view.inputs!;
  const { snippet, component: Component } = renderer as Renderer<Attributes>;
  const isFence = kind === 'fence';
  const draw = snippet ?? ((isFence ? fenceComponent : elementComponent) as Snippet<[Attributes]>);
  const failed = isFence ? plainFence : plainElement;

  // Getters, so that a renderer which reads only `props` does not hear of each new `node`.
  const element = {
    tagName,
    children: isVoid(tagName) ? undefined : children,
    get props() {
      return inputs.props;
    },
    get node() {
      return inputs.node;
    },
  };
</script>

{#snippet children()}{@render content(view.children)}{/snippet}

{#snippet elementComponent(arg: RendererArg)}
  <Component tagName={arg.tagName} children={arg.children} props={arg.props} node={arg.node} />
{/snippet}
{#snippet fenceComponent(arg: FenceArg)}
  <Component
    lang={arg.lang}
    code={arg.code}
    meta={arg.meta}
    open={arg.open}
    incomplete={arg.incomplete}
  />
{/snippet}

{#snippet plainElement()}<span class="sveltedown-plain">{textOf(inputs.node!)}</span>{/snippet}
{#snippet plainFence()}<pre><code>{inputs.fence!.code}</code></pre>{/snippet}

{#snippet guarded()}
  <svelte:boundary {failed} onerror={(error, reset) => host.fail(view, error, reset)}>
    {@render draw(inputs.fence ?? element)}
  </svelte:boundary>
{/snippet}

{@render catchingOnServer(guarded, (error) => host.fail(view, error))()}
