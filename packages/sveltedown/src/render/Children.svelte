<!--
  @component
  Draws views. White space between tags would show in the page, hence the tight layout.
-->
<script lang="ts" module>
  import { textOf } from '../pipeline/tree.js';
  import Caret from './Caret.svelte';
  import { liveText } from './live-text.svelte.js';
  import { namespaceUris } from './namespace.js';
  import Rendered from './Rendered.svelte';
  import type { ChildrenView, ElementView, Shown, TextView } from './views.svelte.js';

  // `xmlns` picks the namespace. This keeps it from becoming an attribute as well.
  const noXmlns: { xmlns?: string } = { xmlns: undefined };
</script>

<script lang="ts">
  let { view }: { view: ChildrenView } = $props();
</script>

{#snippet text(view: TextView)}{@render liveText(view)}{view.current}{/snippet}

{#snippet children(view: ChildrenView)}
  {@render text(view.lead)}{#each view.shown as item (item)}{@render draw(item)}{/each}
{/snippet}

{#snippet element(view: ElementView)}
  <svelte:element
    this={view.tagName}
    xmlns={namespaceUris[view.namespace]}
    {...noXmlns}
    {...view.props}
  >
    {@render children(view.children)}
  </svelte:element>
{/snippet}

{#snippet voidElement(view: ElementView)}
  <svelte:element this={view.tagName} {...view.props} />
{/snippet}

{#snippet rawTextElement(view: ElementView)}
  <svelte:element
    this={view.tagName}
    xmlns={namespaceUris[view.namespace]}
    {...noXmlns}
    {...view.props}
  >
    {textOf(view.shownNode!)}
  </svelte:element>
{/snippet}

<!-- prettier-ignore -->
{#snippet draw(item: Shown)}
  {#if item.kind === 'element'}{@render element(item)}{@render text(item.tail)}
  {:else if item.kind === 'void'}{@render voidElement(item)}{@render text(item.tail)}
  {:else if item.kind === 'raw-text'}{@render rawTextElement(item)}{@render text(item.tail)}
  {:else if item.kind === 'overflow'}{@render text(item.tail)}
  {:else if item.kind === 'group'}{#each item.shown as member (member)}{@render draw(member)}{/each}
  {:else if item.kind === 'caret'}<Caret />
  {:else}<Rendered view={item} content={children} />{@render text(item.tail)}
  {/if}
{/snippet}

{@render children(view)}
