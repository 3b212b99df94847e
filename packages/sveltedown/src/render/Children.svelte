<!--
  @component
  Draws views, with one snippet for each kind.
-->
<script lang="ts" module>
  import Caret from './Caret.svelte';
  import { namespaceUris } from './namespace.js';
  import Rendered from './Rendered.svelte';
  import { rawTextOf } from './shape.js';
  import { byKind, liveText } from './snippets.svelte.js';
  import type { ChildrenView, ElementView, GroupView } from './views.svelte.js';

  // `xmlns` picks the namespace. This keeps it from becoming an attribute as well.
  const noXmlns: { xmlns?: string } = { xmlns: undefined };
</script>

<script lang="ts">
  let { view }: { view: ChildrenView } = $props();

  // prettier-ignore
  const draw = byKind({
    element, foreign, void: empty, rawText, rendered, fence: rendered, overflow, group: children,
    caret, p, li, strong, em, code, td, tr,
  });
</script>

<!-- White space between two of these tags would show in the page. -->
<!-- prettier-ignore -->
{#snippet children(view: ChildrenView | GroupView)}
  {@render liveText(view.lead)}{view.lead.current}{#each view.shown as item (item)}
    {@render draw(item)}{@render liveText(item.tail)}{item.tail.current}
  {/each}
{/snippet}

{#snippet overflow()}{/snippet}

{#snippet caret()}<Caret />{/snippet}

{#snippet rendered(view: ElementView)}<Rendered {view} content={children} />{/snippet}

{#snippet element(view: ElementView)}
  <svelte:element this={view.tagName} {...view.props}>
    {@render children(view.children)}
  </svelte:element>
{/snippet}

{#snippet foreign(view: ElementView)}
  <svelte:element
    this={view.tagName}
    xmlns={namespaceUris[view.namespace]}
    {...noXmlns}
    {...view.props}
  >
    {@render children(view.children)}
  </svelte:element>
{/snippet}

{#snippet empty(view: ElementView)}<svelte:element this={view.tagName} {...view.props} />{/snippet}

{#snippet rawText(view: ElementView)}
  <svelte:element
    this={view.tagName}
    xmlns={namespaceUris[view.namespace]}
    {...noXmlns}
    {...view.props}
  >
    {rawTextOf(view.shownNode!)}
  </svelte:element>
{/snippet}

<!-- The commonest tags, when they have no attributes. A template is cloned, which is far faster. -->
{#snippet p(view: ElementView)}<p>{@render children(view.children)}</p>{/snippet}
{#snippet li(view: ElementView)}<li>{@render children(view.children)}</li>{/snippet}
{#snippet strong(view: ElementView)}<strong>{@render children(view.children)}</strong>{/snippet}
{#snippet em(view: ElementView)}<em>{@render children(view.children)}</em>{/snippet}
{#snippet code(view: ElementView)}<code>{@render children(view.children)}</code>{/snippet}
{#snippet td(view: ElementView)}<td>{@render children(view.children)}</td>{/snippet}
{#snippet tr(view: ElementView)}<tr>{@render children(view.children)}</tr>{/snippet}

{@render children(view)}
