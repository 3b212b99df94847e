<!--
  @component
  Draws views, with one snippet for each kind.

  Only the server spreads attributes. In the browser `live` sets them: a spread would set some as
  properties instead, and bring 5 kB of code to do so.
-->
<script lang="ts">
  import { BROWSER } from 'esm-env';
  import MathMlElement from './MathMlElement.svelte';
  import Rendered from './Rendered.svelte';
  import { rawTextOf } from './shape.js';
  import { byKind, live } from './snippets.svelte.js';
  import SvgElement from './SvgElement.svelte';
  import type { ChildrenView, ElementView, GroupView, OnFailure } from './views.svelte.js';

  let { view, onfailure }: { view: ChildrenView; onfailure: OnFailure } = $props();

  // prettier-ignore
  const draw = byKind({
    html: BROWSER ? html : htmlOnServer,
    void: BROWSER ? empty : emptyOnServer,
    rawText: BROWSER ? rawText : rawTextOnServer,
    svg, mathml, rendered, fence: rendered, overflow, group: children,
    p, li, strong, em, code, td, tr,
  });
</script>

<!-- White space between two of these tags would show in the page. -->
<!-- prettier-ignore -->
{#snippet children(view: ChildrenView | GroupView)}
  {@render live(view.lead)}{view.lead.current}{#each view.shown as item (item)}
    {@render draw(item)}{@render live(item.tail, item)}{item.tail.current}
  {/each}
{/snippet}

{#snippet overflow()}{/snippet}

{#snippet rendered(view: ElementView)}<Rendered {view} {onfailure} content={children} />{/snippet}
{#snippet svg(view: ElementView)}<SvgElement {view} content={children} />{/snippet}
{#snippet mathml(view: ElementView)}<MathMlElement {view} content={children} />{/snippet}

{#snippet html(view: ElementView)}
  <svelte:element this={view.tagName}>{@render children(view.children)}</svelte:element>
{/snippet}
{#snippet htmlOnServer(view: ElementView)}
  <svelte:element this={view.tagName} {...view.props}>
    {@render children(view.children)}
  </svelte:element>
{/snippet}

{#snippet empty(view: ElementView)}<svelte:element this={view.tagName} />{/snippet}
{#snippet emptyOnServer(view: ElementView)}
  <svelte:element this={view.tagName} {...view.props} />
{/snippet}

{#snippet rawText(view: ElementView)}
  <svelte:element this={view.tagName}>{rawTextOf(view.shownNode!)}</svelte:element>
{/snippet}
{#snippet rawTextOnServer(view: ElementView)}
  <svelte:element this={view.tagName} {...view.props}>{rawTextOf(view.shownNode!)}</svelte:element>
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
